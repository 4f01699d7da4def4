package judgeharness;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/** The method to call, and the class whose object it is called on. */
record Callee(Class<?> owner, Method method) {
    /**
     * Of the classes that have a fitting method, it takes Solution, or else the first, or a subclass of that. Null if
     * there is none. The arguments are Harness's.
     */
    static Callee find(String[] arguments, Shape parameters, Shape answer) {
        Callee best = null;
        for (String name : arguments[0].split(",")) {
            Class<?> owner;
            try {
                owner = Class.forName(name, false, Callee.class.getClassLoader());
            } catch (ClassNotFoundException local) {
                continue; // a class inside a method has another name
            }
            Method method = Types.find(owner, arguments[1], parameters, answer);
            if (method == null) continue;
            if (Modifier.isAbstract(owner.getModifiers()) && !Modifier.isStatic(method.getModifiers())) continue;
            if (owner.getSimpleName().equals("Solution")) return new Callee(owner, method);
            if (best == null || best.owner.isAssignableFrom(owner) && !method.equals(best.method)) {
                best = new Callee(owner, method);
            }
        }
        return best;
    }
}
