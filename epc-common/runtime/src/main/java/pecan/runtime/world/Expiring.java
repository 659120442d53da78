package pecan.runtime.world;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import org.jspecify.annotations.Nullable;

/** A map whose entries each last for a time. When it is full, the oldest entry makes room. It has no timer. */
public final class Expiring<K, V> {
    private record Entry<V>(V value, long untilNanos) {}

    private final Environment env;
    private final int capacity;
    private final SequencedMap<K, Entry<V>> entries = new LinkedHashMap<>();

    public Expiring(Environment env, int capacity) {
        this.env = env;
        this.capacity = capacity;
    }

    public @Nullable V get(K key) {
        Entry<V> entry = entries.get(key);
        return entry == null || hasEnded(entry, env.nanoTime()) ? null : entry.value();
    }

    public void put(K key, V value, Duration time) {
        long now = env.nanoTime();
        entries.putLast(key, new Entry<>(value, now + time.toNanos()));
        while (!entries.isEmpty()
                && (entries.size() > capacity || hasEnded(entries.firstEntry().getValue(), now))) {
            entries.pollFirstEntry();
        }
    }

    public void remove(K key) {
        entries.remove(key);
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    private static boolean hasEnded(Entry<?> entry, long now) {
        return entry.untilNanos() - now <= 0;
    }
}
