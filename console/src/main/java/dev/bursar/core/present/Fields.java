package dev.bursar.core.present;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bursar.core.catalog.Shape;
import dev.bursar.core.catalog.Shapes;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A record's values by name, in order, as its JSON has them: an unwrapped part's stand among the others. */
public record Fields(Map<String, @Nullable Object> values) {
    public static Fields of(Object record) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (Shape.Field field : Shape.of(record.getClass()).fields()) {
            Object value = field.read(record);
            if (value != null && field.accessor().isAnnotationPresent(JsonUnwrapped.class)) {
                values.putAll(of(value).values());
            } else {
                values.put(field.name(), value);
            }
        }
        return new Fields(values);
    }

    /** Whether the value has fields of its own, as an id or an amount has not. */
    public static boolean isCompound(@Nullable Object value) {
        return value instanceof Record && Shapes.of(value.getClass()) instanceof Shape.Struct;
    }

    public @Nullable Object find(String name) {
        return values.get(name);
    }

    public <T> T get(String name, Class<T> type) {
        return type.cast(requireNonNull(values.get(name), name));
    }
}
