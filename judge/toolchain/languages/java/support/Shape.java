package judgeharness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** One of the judge's types, read from a schema as its wire.hpp describes. */
final class Shape {
    final String kind;
    String name = "";
    final List<String> fields = new ArrayList<>();
    final List<Shape> parts = new ArrayList<>();

    static Shape parse(String schema) {
        return new Shape(Arrays.asList(schema.split(" ")).iterator());
    }

    private Shape(Iterator<String> words) {
        kind = words.next().replace("bigint", "int");
        if (kind.equals("record")) {
            name = words.next();
            for (int count = Integer.parseInt(words.next()); count > 0; count--) {
                fields.add(words.next());
                parts.add(new Shape(words));
            }
        }
        if (kind.equals("list") || kind.equals("optional") || kind.equals("map")) parts.add(new Shape(words));
        if (kind.equals("map")) parts.add(new Shape(words));
    }

    String describe() {
        return switch (kind) {
            case "int" -> "a long";
            case "float" -> "a double";
            case "bool" -> "a boolean";
            case "char" -> "an ASCII char";
            case "string" -> "a String";
            case "list" -> "a List";
            case "map" -> "a Map";
            case "optional" -> "an Optional";
            default -> "the record " + name + "(" + String.join(", ", fields) + ")";
        };
    }
}
