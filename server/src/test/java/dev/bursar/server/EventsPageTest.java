package dev.bursar.server;

import static dev.bursar.server.harness.Declared.CATALOG;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Event;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.catalog.Product;
import dev.bursar.core.catalog.Shape;
import dev.bursar.ledger.api.Posting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.springframework.util.StringUtils;

/** docs/events.md is made from the catalog. {@code -Ddocs.write=true} writes it anew. */
class EventsPageTest {
    private static final Path PAGE = Path.of("..", "docs", "events.md");

    private static final String INTRODUCTION = """
        # Event types

        Every type of event, with the fields of its `data`. A `?` marks a field that may be null, and `[]` a list. Each
        product's page says when they are emitted, and [Subscribing](subscribing.md) how to follow them. A later release may add
        types and fields, so ignore those that you do not know. `/v3/api-docs` has a schema for each, marked `x-event-type`.

        This page is generated from the code, and `EventsPageTest` fails if it differs.
        """;

    @Test
    void thePageListsEveryEventAsItIs() throws IOException {
        String page = INTRODUCTION
                + CATALOG.products().stream().map(EventsPageTest::section).collect(joining());
        if (Boolean.getBoolean("docs.write")) {
            Files.writeString(PAGE, page);
        }

        assertThat(PAGE).as("To write it anew: mvn test -Ddocs.write=true").hasContent(page);
    }

    private static String section(Product product) {
        return product.messages(Event.class)
                .map(event ->
                        "| `%s` | %s |\n".formatted(EventCatalog.typeOf(event).value(), fields(Shape.of(event))))
                .sorted()
                .collect(joining(
                        "",
                        "\n## " + StringUtils.capitalize(product.label()) + "\n\n| Type | Data |\n|---|---|\n",
                        ""));
    }

    private static String fields(Shape.Struct struct) {
        return struct.flatFields().stream()
                .map(field -> "`" + field.name() + (field.nullable() ? "?" : "") + "`" + describe(field.shape()))
                .collect(joining(", "));
    }

    private static String describe(Shape shape) {
        if (shape instanceof Shape.ListOf list) {
            return describe(list.item()) + "[]";
        }
        if (shape instanceof Shape.Struct struct) {
            return struct.type() == Posting.class ? " posting" : " {" + fields(struct) + "}";
        }
        if (!(shape instanceof Shape.Scalar scalar)) {
            return " object";
        }
        return switch (scalar.kind()) {
            case BIG -> " amount";
            case JSON -> " object";
            case ENUM ->
                Arrays.stream(scalar.type().getEnumConstants())
                        .map(Object::toString)
                        .collect(joining(" / ", " (", ")"));
            default -> " " + scalar.kind().name().toLowerCase(Locale.ROOT);
        };
    }
}
