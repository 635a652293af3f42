package dev.bursar.core.catalog;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bursar.core.api.Implied;
import dev.bursar.core.api.Patch;
import dev.bursar.core.api.Personal;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The wire form of a Java type, read once from its declaration. Parsing, OpenAPI and SQL columns follow from it. */
public sealed interface Shape {
    enum Kind {
        ID,
        ACCOUNT,
        AMOUNT,
        /** A whole number of any size, written like an amount. */
        BIG,
        BPS,
        INTEGER,
        BOOLEAN,
        TIME,
        ENUM,
        TEXT,
        JSON
    }

    record Scalar(Kind kind, Class<?> type) implements Shape {}

    record ListOf(Shape item) implements Shape {}

    record MapOf(Shape value) implements Shape {}

    record Struct(Class<?> type, List<Field> fields, Constructor<?> constructor) implements Shape {
        public Field field(String name) {
            return fields.stream()
                    .filter(field -> field.name().equals(name))
                    .findFirst()
                    .orElseThrow();
        }

        public List<String> names() {
            return fields.stream().map(Field::name).toList();
        }

        /** The fields as they are written: those of an unwrapped part stand among the others. */
        public List<Field> flatFields() {
            return fields.stream()
                    .flatMap(field -> field.accessor().isAnnotationPresent(JsonUnwrapped.class)
                                    && field.shape() instanceof Struct part
                            ? part.flatFields().stream()
                            : Stream.of(field))
                    .toList();
        }

        public Object create(@Nullable Object... components) {
            return type == Patch.class ? patch(components) : Shapes.reflect(() -> constructor.newInstance(components));
        }

        private Patch patch(@Nullable Object[] components) {
            Map<String, Object> values = new TreeMap<>();
            for (int i = 0; i < components.length; i++) {
                Object value = components[i];
                if (value != null) {
                    values.put(fields.get(i).name(), value);
                }
            }
            return new Patch(values);
        }
    }

    record Field(
            String name,
            Shape shape,
            Type type,
            Method accessor,
            boolean nullable,
            boolean required,
            boolean generated,
            boolean ownLimit,
            boolean namesReaders,
            @Nullable String defaultText,
            Implied.@Nullable By implied,
            @Nullable Personal personal) {
        Field optional() {
            return new Field(
                    name,
                    shape,
                    type,
                    accessor,
                    true,
                    false,
                    generated,
                    ownLimit,
                    namesReaders,
                    defaultText,
                    implied,
                    personal);
        }

        public @Nullable Object read(Object record) {
            return Shapes.reflect(() -> accessor.invoke(record));
        }
    }

    static Struct of(Class<?> record) {
        return Shapes.STRUCTS.get(record);
    }
}
