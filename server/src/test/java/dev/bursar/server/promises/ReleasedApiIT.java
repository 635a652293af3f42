package dev.bursar.server.promises;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Json;
import dev.bursar.server.harness.Servers;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Routes and events may gain fields and values, but keep all that the released document gives them. */
class ReleasedApiIT {
    private static JsonNode released;

    @RegisterExtension
    final Servers servers = new Servers();

    @BeforeAll
    static void readTheReleasedDocument() throws IOException {
        released = Json.parse(Files.readString(Released.FOLDER.resolve("openapi-1.json")));
    }

    @Test
    void nothingThatWasReleasedIsBroken() {
        JsonNode served = servers.shared().nobody().get("/v3/api-docs").ok().json();

        assertThat(Breaks.between(released, served)).isEmpty();
    }

    @Test
    void everyErrorKeepsItsStatusAndNumber() throws IOException {
        Released.assertKept(
                "errors",
                servers.shared().admin().all("/v1/errors?limit=100").stream()
                        .map(error -> Stream.of("product", "code", "status", "number")
                                .map(field -> error.required(field).asString("-"))
                                .collect(Collectors.joining(" ")))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /paths                                              | /v1/me     |                       | GET /v1/me is gone
            /components/schemas/FundsReceivedEvent/properties   | amount     |                       | event funds_received.amount is gone
            /components/schemas/FundsReceivedEvent              | x-event-type | 'funded'            | event funds_received is gone
            /components/schemas/FundsReceivedEvent/properties/amount | type  | ['string', 'null']    | amount has another type
            /components/schemas/InvoiceView/properties | createdAt | {'type': ['string', 'null'], 'format': 'date-time', 'x-redactable': true} |
            /components/schemas/RegisterPartyRequest            | required   | ['name']              | body requires other fields
            /components/schemas/RegisterPartyRequest/properties | name       |                       | body.name is gone
            /components/schemas/RegisterPartyRequest/properties | colour     | {'type': 'string'}    |
            /paths/~1v1~1me/get/parameters/0                    | required   | true                  | is newly required
            """)
    void aBreakIsFoundAndAnAdditionIsNot(String pointer, String field, String value, String complaint) {
        JsonNode changed = released.deepCopy();
        ObjectNode owner = (ObjectNode) changed.requiredAt(pointer);
        if (value == null) {
            owner.remove(field);
        } else {
            owner.set(field, Json.parse(Json.text(value)));
        }

        if (complaint == null) {
            assertThat(Breaks.between(released, changed)).isEmpty();
        } else {
            assertThat(Breaks.between(released, changed))
                    .singleElement()
                    .asString()
                    .endsWith(complaint);
        }
    }
}
