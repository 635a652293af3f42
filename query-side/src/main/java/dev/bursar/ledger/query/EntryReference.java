package dev.bursar.ledger.query;

import dev.bursar.core.api.Id;
import dev.bursar.core.catalog.Shape;
import dev.bursar.ledger.api.MovesMoney;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an event is known by outside the ledger. The component is found by its name, whatever the product. */
public final class EntryReference {
    private static final List<String> NAMES = List.of("reference", "requestId", "transactionId");

    private static final ClassValue<List<Shape.Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Shape.Field> computeValue(Class<?> event) {
            Shape.Struct shape = Shape.of(event);
            // A personal value must not be copied to where no erasure reaches it.
            return NAMES.stream()
                    .filter(shape.names()::contains)
                    .map(shape::field)
                    .filter(field -> field.personal() == null)
                    .toList();
        }
    };

    private EntryReference() {}

    public static @Nullable String of(MovesMoney event) {
        for (Shape.Field field : FIELDS.get(event.getClass())) {
            Object value = field.read(event);
            if (value != null) {
                return value instanceof Id id ? id.value() : value.toString();
            }
        }
        return null;
    }
}
