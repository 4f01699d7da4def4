// like: 32_bit_sums, lone_symbol_no_bit
import java.util.*;

class Solution {
    static class Node implements Comparable<Node> {
        int weight, index = -1;
        Node zero, one;

        public int compareTo(Node other) {
            return Integer.compare(weight, other.weight);
        }
    }

    public static List<String> buildCode(List<Long> weights) {
        PriorityQueue<Node> queue = new PriorityQueue<>();
        for (int i = 0; i < weights.size(); i++) {
            Node leaf = new Node();
            leaf.weight = weights.get(leaf.index = i).intValue();
            queue.add(leaf);
        }
        while (queue.size() > 1) {
            Node node = new Node();
            node.weight = (node.one = queue.poll()).weight + (node.zero = queue.poll()).weight;
            queue.add(node);
        }
        String[] words = new String[weights.size()];
        label(queue.poll(), "", words);
        return Arrays.asList(words);
    }

    static void label(Node node, String path, String[] words) {
        if (node.index >= 0) {
            words[node.index] = path;
        } else {
            label(node.zero, path.concat("0"), words);
            label(node.one, path.concat("1"), words);
        }
    }
}
