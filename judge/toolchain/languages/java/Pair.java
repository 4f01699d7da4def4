import java.util.AbstractMap;

/** The pair that interview sites give to every Java function. */
class Pair<K, V> extends AbstractMap.SimpleImmutableEntry<K, V> {
    Pair(K key, V value) {
        super(key, value);
    }
}
