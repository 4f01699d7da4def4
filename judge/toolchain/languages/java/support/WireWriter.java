package judgeharness;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** Makes the reply from whatever the method returned. */
final class WireWriter {
    static final class WrongType extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final String returned;
        private final String expected;
        private String place = "";

        WrongType(Object value, Shape shape) {
            boolean isPlain = value == null || value instanceof Number || value instanceof Character;
            returned = isPlain ? String.valueOf(value) : "a " + value.getClass().getSimpleName();
            expected = shape.describe();
        }

        WrongType within(String step) {
            place = step + place;
            return this;
        }

        @Override
        public String getMessage() {
            return "returned " + returned + (place.isEmpty() ? "" : " in answer" + place) + ", expected " + expected;
        }
    }

    private ByteBuffer bytes = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

    void answer(Shape shape, Object value) throws IllegalAccessException {
        write(shape, value);
        room(1).put((byte) 'A');
    }

    void complain(char kind, String message) {
        byte[] text = message.getBytes(StandardCharsets.UTF_8);
        bytes.clear();
        room(text.length + 5).put(text).putInt(text.length).put((byte) kind);
    }

    void send(OutputStream channel) throws IOException {
        channel.write(bytes.array(), 0, bytes.position());
    }

    private ByteBuffer room(int size) {
        if (bytes.remaining() < size) {
            bytes = ByteBuffer.allocate(2 * bytes.position() + size).order(ByteOrder.LITTLE_ENDIAN).put(bytes.flip());
        }
        return bytes;
    }

    private void write(Shape shape, Object value) throws IllegalAccessException {
        String kind = shape.kind;
        if (kind.equals("int") && isWhole(value)) {
            room(8).putLong(((Number) value).longValue());
        } else if (kind.equals("float") && value instanceof Number number) {
            room(8).putDouble(number.doubleValue());
        } else if (kind.equals("bool") && value instanceof Boolean truth) {
            room(1).put((byte) (truth ? 1 : 0));
        } else if (kind.equals("char") && value instanceof Character character && character < 128) {
            room(1).put((byte) (char) character);
        } else if (kind.equals("string") && value instanceof CharSequence string) {
            byte[] text = string.toString().getBytes(StandardCharsets.UTF_8);
            room(4 + text.length).putInt(text.length).put(text);
        } else if (kind.equals("list") && items(value) instanceof Object[] items) {
            room(4).putInt(items.length);
            for (int i = 0; i < items.length; i++) writePart(shape.parts.get(0), items[i], "[", i, "]");
        } else if (kind.equals("map") && value instanceof Map<?, ?> map) {
            room(4).putInt(map.size());
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                writePart(shape.parts.get(0), entry.getKey(), "[", entry.getKey(), "]");
                writePart(shape.parts.get(1), entry.getValue(), "[", entry.getKey(), "]");
            }
        } else if (kind.equals("optional")) {
            Object held = held(value);
            room(1).put((byte) (held == null ? 0 : 1));
            if (held != null) write(shape.parts.get(0), held);
        } else if (kind.equals("record") && fields(shape, value) instanceof Object[] all
                && all.length == shape.parts.size()) {
            for (int i = 0; i < all.length; i++) writePart(shape.parts.get(i), all[i], ".", shape.fields.get(i), "");
        } else {
            throw new WrongType(value, shape);
        }
    }

    private void writePart(Shape shape, Object value, String before, Object key, String after)
            throws IllegalAccessException {
        try {
            write(shape, value);
        } catch (WrongType fault) {
            throw fault.within(before + key + after);
        }
    }

    private static boolean isWhole(Object value) {
        return value instanceof Long || value instanceof Integer
                || value instanceof BigInteger big && big.bitLength() < 64;
    }

    /** An Object[] of what a collection or an array holds; else null. */
    private static Object items(Object value) {
        if (value instanceof Collection<?> collection) return collection.toArray();
        if (value == null || !value.getClass().isArray()) return null;
        Object[] items = new Object[Array.getLength(value)];
        for (int i = 0; i < items.length; i++) items[i] = Array.get(value, i);
        return items;
    }

    /** An Object[] of a record's fields; else null. */
    private static Object fields(Shape shape, Object value) throws IllegalAccessException {
        if (value instanceof Map.Entry<?, ?> entry) return new Object[] {entry.getKey(), entry.getValue()};
        if (value == null || value instanceof Collection || value.getClass().isArray()) return items(value);
        Field[] fields = Types.fieldsOf(shape, value.getClass());
        if (fields == null) return null;
        Object[] values = new Object[fields.length];
        for (int i = 0; i < fields.length; i++) values[i] = fields[i].get(value);
        return values;
    }

    private static Object held(Object value) {
        if (value instanceof Optional<?> optional) return optional.orElse(null);
        if (value instanceof OptionalLong optional) return optional.isPresent() ? optional.getAsLong() : null;
        if (value instanceof OptionalInt optional) return optional.isPresent() ? optional.getAsInt() : null;
        if (value instanceof OptionalDouble optional) return optional.isPresent() ? optional.getAsDouble() : null;
        return value;
    }
}
