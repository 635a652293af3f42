package dev.bursar.core.api;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Values by key, wherever they are kept. It lets one piece of code follow events for both sides. */
public interface Keyed<K, V> {
    @Nullable
    V find(K key);

    void put(K key, V value);

    /** A hint that the value will soon be read, so that several can be fetched at once. */
    default void expect(K key) {}

    default V get(K key) {
        return requireNonNull(find(key), key::toString);
    }

    default V get(K key, V ifAbsent) {
        return requireNonNullElse(find(key), ifAbsent);
    }

    /** Reads through to these values, but keeps its changes to itself. */
    default Keyed<K, V> draft() {
        Map<K, V> changes = new HashMap<>();
        return of(key -> changes.containsKey(key) ? changes.get(key) : find(key), changes::put);
    }

    static <K, V> Keyed<K, V> of(Function<K, @Nullable V> finder, BiConsumer<K, V> keeper) {
        return new Keyed<>() {
            @Override
            public @Nullable V find(K key) {
                return finder.apply(key);
            }

            @Override
            public void put(K key, V value) {
                keeper.accept(key, value);
            }
        };
    }
}
