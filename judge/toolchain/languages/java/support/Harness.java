package judgeharness;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;

/** Calls a function-style submission. The arguments are CLASSES FUNCTION PARAMETERS ANSWER DECLARATION FILE. */
public final class Harness {
    private Harness() {}

    public static void main(String[] arguments) throws IOException {
        WireReader reader = new WireReader(System.in.readAllBytes());
        WireWriter writer = new WireWriter();
        try {
            call(arguments, reader, writer);
        } catch (WireWriter.WrongType fault) {
            writer.complain('U', fault.getMessage());
        } catch (InvocationTargetException thrown) {
            fail(thrown.getCause());
        } catch (ReflectiveOperationException unusable) {
            writer.complain('C', "cannot make an object to call " + arguments[1] + " with (" + unusable.getMessage()
                    + "); define it as `" + arguments[4] + "`, with the starter's records");
        } catch (Throwable thrown) {
            fail(thrown);
        }
        System.out.flush();
        writer.send(answerChannel());
        System.exit(0);
    }

    private static void call(String[] arguments, WireReader reader, WireWriter writer)
            throws ReflectiveOperationException {
        Shape parameters = Shape.parse(arguments[2]);
        Shape answer = Shape.parse(arguments[3]);
        Callee callee = Callee.find(arguments, parameters, answer);
        if (callee == null) throw new NoSuchMethodException(arguments[1]);
        Method method = callee.method();
        method.setAccessible(true);
        Type[] types = method.getGenericParameterTypes();
        Object[] values = new Object[types.length];
        for (int i = 0; i < types.length; i++) values[i] = reader.read(parameters.parts.get(i), types[i]);
        Object target = Modifier.isStatic(method.getModifiers()) ? null : WireReader.blank(callee.owner());
        writer.answer(answer, method.invoke(target, values));
    }

    /** Needs java.io opened to this code, since Java has no public way to a descriptor by its number. */
    private static FileOutputStream answerChannel() throws IOException {
        try {
            Constructor<FileDescriptor> numbered = FileDescriptor.class.getDeclaredConstructor(int.class);
            numbered.setAccessible(true);
            return new FileOutputStream(numbered.newInstance(3));
        } catch (ReflectiveOperationException unusable) {
            throw new IOException(unusable);
        }
    }

    /** Reports as the runtime would, but without the harness's frames. */
    private static void fail(Throwable thrown) {
        Throwable each = thrown;
        for (int depth = 0; each != null && depth < 20; depth++, each = each.getCause()) {
            List<StackTraceElement> frames = new ArrayList<>();
            for (StackTraceElement frame : each.getStackTrace()) {
                String owner = frame.getClassName();
                if (!owner.startsWith("judgeharness.") && !owner.contains(".reflect.")) frames.add(frame);
            }
            each.setStackTrace(frames.toArray(new StackTraceElement[0]));
        }
        System.out.flush();
        System.err.print("Exception in thread \"main\" ");
        thrown.printStackTrace();
        System.exit(1);
    }
}
