package dev.bursar.core.api;

import static dev.bursar.core.api.FieldName.field;

import com.fasterxml.jackson.annotation.JsonValue;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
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
        for (RecordComponent field : sparse.getClass().getRecordComponents()) {
            Object value = read(field, sparse);
            if (value != null) {
                values.put(field.getName(), value);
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
        return create(sparse, field -> values.get(field.getName()));
    }

    public <T extends Record> T over(T base, Class<T> type) {
        return create(type, field -> values.getOrDefault(field.getName(), read(field, base)));
    }

    public void requireFits(Class<? extends Record> type, String path) {
        List<String> known = Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
        for (String name : values.keySet()) {
            if (!known.contains(name)) {
                throw new Refusal(
                        CommonError.MalformedRequest,
                        "'%s' is unknown here. The known names are %s.",
                        field(path + '.' + name),
                        known);
            }
        }
    }

    private static <T> T create(Class<T> type, Function<RecordComponent, @Nullable Object> valueOf) {
        RecordComponent[] fields = type.getRecordComponents();
        try {
            Constructor<T> constructor = type.getDeclaredConstructor(
                    Arrays.stream(fields).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(Arrays.stream(fields).map(valueOf).toArray());
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof Refusal refusal ? refusal : new IllegalStateException(e);
        }
    }

    private static @Nullable Object read(RecordComponent field, Record record) {
        try {
            Method accessor = field.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
