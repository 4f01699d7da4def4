package judgeharness;

/**
 * Runs after javac, so that a wrong signature is a compile error. It takes Harness's arguments, and runs none of the
 * submission.
 */
public final class Check {
    private Check() {}

    public static void main(String[] arguments) {
        String name = arguments[1];
        String fault = name + " does not have the parameters and return type of this problem";
        try {
            Class<?> owner = Class.forName(arguments[0], false, Check.class.getClassLoader());
            if (Types.find(owner, name, Shape.parse(arguments[2]), Shape.parse(arguments[3])) != null) return;
        } catch (ClassNotFoundException missing) {
            fault = "no class has a method named " + name;
        }
        System.err.println(arguments[5] + ": error: " + fault + ". Define it as\n\n    " + arguments[4] + "\n");
        System.exit(1);
    }
}
