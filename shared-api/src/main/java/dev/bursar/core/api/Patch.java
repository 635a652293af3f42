package dev.bursar.core.api;

import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.Refusal.require;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.bursar.core.catalog.Shape;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;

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

    public <T extends Record> T over(T base, Class<T> type) {
        Shape.Struct shape = Shape.of(type);
        return type.cast(shape.create(shape.fields().stream()
                .map(field -> values.getOrDefault(field.name(), field.read(base)))
                .toArray()));
    }

    public void requireFits(Class<? extends Record> type, String path) {
        List<String> known =
                Shape.of(type).fields().stream().map(Shape.Field::name).toList();
        values.keySet()
                .forEach(name -> require(
                        known.contains(name),
                        MalformedRequest,
                        "%s.%s is unknown here. The known names are %s.",
                        path,
                        name,
                        known));
    }
}
