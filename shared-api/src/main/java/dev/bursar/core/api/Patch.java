package dev.bursar.core.api;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.bursar.core.catalog.Binder;
import dev.bursar.core.catalog.Shape;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Some of the fields of a settings record, to be laid over the rest. {@link Of} says whose fields they may be.
 *
 * @param values by field name
 */
public record Patch(@JsonValue Map<String, Object> values) {
    public static final Patch NONE = new Patch(Map.of());

    /** The records whose fields a patch may hold. */
    @Retention(RetentionPolicy.RUNTIME)
    @java.lang.annotation.Target(ElementType.RECORD_COMPONENT)
    public @interface Of {
        Class<? extends Record>[] value();
    }

    /** The fields of a record that are not null. */
    public static Patch from(Record sparse) {
        Map<String, Object> values = new TreeMap<>();
        for (Shape.Field field : Shape.of(sparse.getClass()).fields()) {
            Object value = field.read(sparse);
            if (value != null) {
                values.put(field.name(), value);
            }
        }
        return new Patch(values);
    }

    /** The fields in which the later settings differ from the earlier. */
    public static <T extends Record> Patch between(T earlier, T later) {
        Map<String, Object> changed = new TreeMap<>(from(later).values);
        changed.entrySet().removeAll(from(earlier).values.entrySet());
        return new Patch(changed);
    }

    /** As a record whose other fields are null. */
    public <T extends Record> T as(Class<T> sparse) {
        return create(sparse, field -> values.get(field.name()));
    }

    public <T extends Record> T over(T base, Class<T> type) {
        return create(type, field -> values.getOrDefault(field.name(), field.read(base)));
    }

    public void requireFits(Class<? extends Record> type, String path) {
        List<String> known = Shape.of(type).names();
        for (String name : values.keySet()) {
            if (!known.contains(name)) {
                throw Binder.unknown(path + '.' + name, known);
            }
        }
    }

    private static <T> T create(Class<T> type, Function<Shape.Field, @Nullable Object> valueOf) {
        Shape.Struct shape = Shape.of(type);
        return type.cast(shape.create(shape.fields().stream().map(valueOf).toArray()));
    }
}
