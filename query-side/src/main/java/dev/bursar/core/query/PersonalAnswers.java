package dev.bursar.core.query;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Page;
import dev.bursar.core.catalog.PersonalFields;
import dev.bursar.core.catalog.Shape;
import dev.bursar.core.catalog.Shapes;
import dev.bursar.core.log.PersonalValues;
import dev.bursar.core.log.PersonalValues.Reference;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Read models hold references in place of personal values, so an erasure has nothing to remove from them. This puts
 * the values into an answer, at any depth, as it goes out.
 */
@Component
final class PersonalAnswers {
    private static final ClassValue<Boolean> MAY_HOLD = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return type.isRecord() && mayHold(Shapes.of(type));
        }
    };

    private final PersonalFields fields;
    private final PersonalValues values;

    PersonalAnswers(PersonalFields fields, PersonalValues values) {
        this.fields = fields;
        this.values = values;
    }

    Object open(Object answer) {
        Set<Reference> references = new HashSet<>();
        replace(answer, (field, written) -> {
            references.add(Reference.read(written));
            return written;
        });
        if (references.isEmpty()) {
            return answer;
        }
        Map<Reference, String> opened = values.open(references);
        return requireNonNull(replace(answer, (field, written) -> opened.get(Reference.read(written))));
    }

    private @Nullable Object replace(@Nullable Object value, PersonalFields.Change change) {
        if (value instanceof Page<?> page) {
            return page.map(item -> requireNonNull(replace(item, change)));
        }
        if (value instanceof List<?> items) {
            return items.stream().map(item -> replace(item, change)).toList();
        }
        if (value == null || !MAY_HOLD.get(value.getClass())) {
            return value;
        }
        Shape.Struct shape = Shape.of(value.getClass());
        return fields.replace(
                shape.create(shape.fields().stream()
                        .map(field -> replace(field.read(value), change))
                        .toArray()),
                change);
    }

    private static boolean mayHold(Shape shape) {
        if (shape instanceof Shape.ListOf list) {
            return mayHold(list.item());
        }
        return shape instanceof Shape.Struct struct
                && struct.fields().stream().anyMatch(field -> field.personal() != null || mayHold(field.shape()));
    }
}
