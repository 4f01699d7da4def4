// like: lone_symbol_no_bit, empty_text_crashes
import java.util.*;

public class Textbook {
    record Node(int count, Character symbol, Node left, Node right) {}

    static void walk(Node node, String path, Map<Character, String> codes) {
        if (node.symbol != null) {
            codes.put(node.symbol, path);
        } else {
            walk(node.left, path.concat("1"), codes);
            walk(node.right, path.concat("0"), codes);
        }
    }

    public static void main(String[] args) {
        String text = new Scanner(System.in).nextLine();
        int[] counts = new int[128];
        for (char c : text.toCharArray()) counts[c]++;
        PriorityQueue<Node> queue = new PriorityQueue<>(Comparator.comparingInt(Node::count));
        for (char c = 0; c < 128; c++) if (counts[c] > 0) queue.add(new Node(counts[c], c, null, null));
        while (queue.size() > 1) {
            Node a = queue.poll(), b = queue.poll();
            queue.add(new Node(a.count + b.count, null, a, b));
        }
        Map<Character, String> codes = new HashMap<>();
        walk(queue.peek(), "", codes);
        StringBuilder out = new StringBuilder().append(codes.size()).append('\n');
        for (char c : codes.keySet()) out.append(c).append(' ').append(codes.get(c)).append('\n');
        for (char c : text.toCharArray()) out.append(codes.get(c));
        System.out.println(out);
    }
}
