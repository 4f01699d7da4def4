package judgeharness;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;

/** Which Java types can stand for a shape. */
final class Types {
    /** A parameter must be something that the harness can make; a result, only something that it can read. */
    enum Use { PARAMETER, RESULT }

    private static final Map<Shape, Map<Class<?>, Field[]>> FIELDS = new HashMap<>();

    private Types() {}

    static Class<?> raw(Type type) {
        if (type instanceof Class<?> plain) return plain;
        if (type instanceof ParameterizedType generic) return raw(generic.getRawType());
        if (type instanceof WildcardType wildcard) return raw(wildcard.getUpperBounds()[0]);
        if (type instanceof GenericArrayType array) {
            return Array.newInstance(raw(array.getGenericComponentType()), 0).getClass();
        }
        return Object.class;
    }

    /** An array's component, or a type argument. */
    static Type part(Type type, int index) {
        if (type instanceof GenericArrayType array) return array.getGenericComponentType();
        if (raw(type).isArray()) return raw(type).getComponentType();
        if (type instanceof ParameterizedType generic && index < generic.getActualTypeArguments().length) {
            return generic.getActualTypeArguments()[index];
        }
        return Object.class;
    }

    /** A class's own fields, in the order of the shape's: by name, or else by position. Null if they do not fit. */
    static Field[] fieldsOf(Shape shape, Class<?> type) {
        if (!FIELDS.containsKey(shape)) FIELDS.put(shape, new HashMap<>());
        Map<Class<?>, Field[]> known = FIELDS.get(shape);
        if (!known.containsKey(type)) known.put(type, type.getModule().isNamed() ? null : matchFields(shape, type));
        return known.get(type);
    }

    private static Field[] matchFields(Shape shape, Class<?> type) {
        Map<String, Field> own = new LinkedHashMap<>();
        for (Field field : type.getDeclaredFields()) {
            if (Modifier.isStatic(field.getModifiers()) || field.isSynthetic()) continue;
            field.setAccessible(true);
            own.put(plainName(field.getName()), field);
        }
        List<Field> named = new ArrayList<>();
        for (String name : shape.fields) named.add(own.get(plainName(name)));
        if (!named.contains(null)) return named.toArray(new Field[0]);
        return own.size() == shape.fields.size() ? own.values().toArray(new Field[0]) : null;
    }

    private static String plainName(String name) {
        return name.replace("_", "").toLowerCase();
    }

    static boolean fits(Shape shape, Type type, Use use) {
        Class<?> raw = raw(type);
        if (raw == Object.class) return use == Use.RESULT || !shape.kind.equals("record");
        boolean isResult = use == Use.RESULT;
        boolean isWhole = List.of(long.class, Long.class, int.class, Integer.class, BigInteger.class).contains(raw);
        return switch (shape.kind) {
            case "int" -> isWhole;
            case "float" -> List.of(double.class, Double.class, float.class, Float.class).contains(raw)
                    || isResult && isWhole;
            case "bool" -> raw == boolean.class || raw == Boolean.class;
            case "char" -> raw == char.class || raw == Character.class;
            case "string" -> raw.isAssignableFrom(String.class) || isResult && CharSequence.class.isAssignableFrom(raw);
            case "list" -> (raw.isArray() || raw.isAssignableFrom(ArrayList.class)
                    || isResult && Collection.class.isAssignableFrom(raw))
                    && fits(shape.parts.get(0), part(type, 0), use);
            case "map" -> (raw.isAssignableFrom(LinkedHashMap.class) || raw.isAssignableFrom(TreeMap.class)
                            || isResult && Map.class.isAssignableFrom(raw))
                    && fits(shape.parts.get(0), part(type, 0), use)
                    && fits(shape.parts.get(1), part(type, 1), use);
            case "optional" -> fitsOptional(shape.parts.get(0), type, use);
            default -> fitsRecord(shape, raw, use);
        };
    }

    private static boolean fitsOptional(Shape item, Type type, Use use) {
        Class<?> raw = raw(type);
        if (raw == Optional.class) return fits(item, part(type, 0), use);
        if (raw == OptionalLong.class || raw == OptionalInt.class) return item.kind.equals("int");
        if (raw == OptionalDouble.class) return item.kind.equals("float");
        return (use == Use.RESULT || !raw.isPrimitive()) && fits(item, type, use);
    }

    private static boolean fitsRecord(Shape shape, Class<?> type, Use use) {
        if (use == Use.RESULT && (type.isArray() || type.isInterface())) return true;
        Field[] fields = type.isArray() || type.isPrimitive() ? null : fieldsOf(shape, type);
        if (fields == null) return false;
        for (int i = 0; i < fields.length; i++) {
            if (!fits(shape.parts.get(i), fields[i].getGenericType(), use)) return false;
        }
        return true;
    }

    /** The class's own or inherited method that takes these parameters and gives this answer, or null. */
    static Method find(Class<?> owner, String name, Shape parameters, Shape answer) {
        if (owner == null || owner.getModule().isNamed()) return null;
        Method found = null;
        for (Method method : owner.getDeclaredMethods()) {
            if (!method.getName().equals(name) || method.isBridge()) continue;
            if (Modifier.isAbstract(method.getModifiers())) continue;
            Type[] types = method.getGenericParameterTypes();
            boolean fits = types.length == parameters.parts.size()
                    && fits(answer, method.getGenericReturnType(), Use.RESULT);
            for (int i = 0; fits && i < types.length; i++) {
                fits = fits(parameters.parts.get(i), types[i], Use.PARAMETER);
            }
            if (fits && (found == null || rank(method).compareTo(rank(found)) > 0)) found = method;
        }
        if (found == null) found = find(owner.getSuperclass(), name, parameters, answer);
        for (Class<?> each : owner.getInterfaces()) {
            if (found == null) found = find(each, name, parameters, answer);
        }
        return found;
    }

    /** Of overloads that fit, the public one, then the one nearest to the starter's; and always the same one. */
    private static String rank(Method method) {
        String text = method.toGenericString();
        boolean isUnusual = text.contains("[]") || text.contains("Integer")
                || List.of(method.getParameterTypes()).contains(int.class);
        return (Modifier.isPublic(method.getModifiers()) ? "1" : "0") + (isUnusual ? "0" : "1") + text;
    }
}
