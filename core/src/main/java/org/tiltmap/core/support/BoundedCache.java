package org.tiltmap.core.support;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Caches the results of a pure function within a budget of bytes, evicting the least recently used. Threads that want
 * the same key wait for one of them to compute it. The function may itself use the cache.
 */
public final class BoundedCache<K, V> {
    private final long budgetBytes;
    private final ToLongFunction<V> bytes;
    private final Map<K, Slot<V>> slots = new LinkedHashMap<>(16, 0.75f, true);
    private long usedBytes;

    private static final class Slot<V> {
        @Nullable
        V value;

        long bytes;
    }

    /** @param bytes evaluated again at each use, since a value may grow */
    public BoundedCache(long budgetBytes, ToLongFunction<V> bytes) {
        this.budgetBytes = budgetBytes;
        this.bytes = bytes;
    }

    public V get(K key, Function<K, V> compute) {
        Slot<V> slot;
        synchronized (this) {
            slot = slots.computeIfAbsent(key, unused -> new Slot<>());
        }
        V value;
        synchronized (slot) {
            if (slot.value == null) {
                slot.value = compute.apply(key);
            }
            value = slot.value;
        }
        account(key, slot, bytes.applyAsLong(value));
        return value;
    }

    private synchronized void account(K key, Slot<V> slot, long size) {
        if (size == slot.bytes || slots.get(key) != slot) {
            return;
        }
        usedBytes += size - slot.bytes;
        slot.bytes = size;
        for (Iterator<Slot<V>> oldest = slots.values().iterator(); usedBytes > budgetBytes && oldest.hasNext(); ) {
            Slot<V> old = oldest.next();
            if (old != slot && old.bytes > 0) {
                usedBytes -= old.bytes;
                oldest.remove();
            }
        }
    }
}
