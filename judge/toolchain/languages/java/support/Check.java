package judgeharness;

/**
 * Runs after javac, so that a wrong signature is a compile error. It takes Harness's arguments, and runs none of the
 * submission.
 */
public final class Check {
    private Check() {}

    public static void main(String[] arguments) {
        if (Callee.find(arguments, Shape.parse(arguments[2]), Shape.parse(arguments[3])) != null) return;
        String fault = arguments[1] + " does not have the parameters and return type of this problem";
        System.err.println(arguments[5] + ": error: " + fault + ". Define it as\n\n    " + arguments[4] + "\n");
        System.exit(1);
    }
}
