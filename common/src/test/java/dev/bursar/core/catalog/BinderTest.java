package dev.bursar.core.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.BigRange;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinderTest {
    enum Colour {
        DarkRed
    }

    record Part(long count) {}

    record Sample(
            @Nullable Amount amount,
            @Nullable PartyId party,
            @Nullable Instant time,
            @Nullable Colour colour,
            @Nullable String text,
            @Nullable List<Part> parts,
            @Default("7") long size) {}

    private static Sample bind(String json) {
        return Binder.bind(Sample.class, Json.MAPPER.readTree(json));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"amount": 1.0}                                        | InvalidAmount    | amount
            {"amount": "1e3"}                                      | InvalidAmount    | amount
            {"amount": ""}                                         | InvalidAmount    | amount
            {"amount": "-"}                                        | InvalidAmount    | amount
            {"amount": "١٢"}                                       | InvalidAmount    | amount
            {"amount": "-170141183460469231731687303715884105728"} | Overflow         | amount
            {"amount": []}                                         | MalformedRequest | amount
            {"party": "-ada"}                                      | MalformedRequest | party
            {"party": "ada\\n"}                                    | MalformedRequest | party
            {"time": "2030-02-30T00:00:00Z"}                       | MalformedRequest | time
            {"time": "2030-01-01T00:00Z"}                          | MalformedRequest | time
            {"time": "9999-12-31T23:59:59-01:00"}                  | MalformedRequest | time
            {"colour": "blue"}                                     | MalformedRequest | colour
            {"text": "a\\u0000"}                                   | MalformedRequest | text
            {"text": "\\ud800"}                                    | MalformedRequest | text
            {"parts": [{"count": 1}, {}]}                          | MalformedRequest | parts[1].count
            {"parts": [null]}                                      | MalformedRequest | parts[0]
            {"size": "7"}                                          | MalformedRequest | size
            {"size": 9007199254740992}                             | InvalidValue     | size
            {"shade": 1}                                           | MalformedRequest | shade
            """)
    void refusesWithTheCodeAndNamesTheField(String json, String code, String field) {
        assertThatThrownBy(() -> bind(json)).isInstanceOfSatisfying(Refusal.class, refusal -> {
            assertThat(refusal.code().name()).isEqualTo(code);
            assertThat(refusal.detail()).contains(field);
            assertThat(refusal.field()).isEqualTo(field);
        });
    }

    @Test
    void readsOffsetsFractionsLetterCaseAndDefaults() {
        Sample sample = bind(
                "{\"time\": \"2030-01-01t23:30:00.999+23:30\", \"colour\": \"DARKRED\", \"amount\": \"-007\", \"size\": null}");

        assertThat(sample)
                .isEqualTo(new Sample(
                        Amount.of(-7), null, Instant.parse("2030-01-01T00:00:00Z"), Colour.DarkRed, null, null, 7));
    }

    @Test
    void countsTextInCodePoints() {
        assertThat(bind("{\"text\": \"" + "😀".repeat(256) + "\"}").text()).hasSize(512);
        assertThatThrownBy(() -> bind("{\"text\": \"" + "x".repeat(257) + "\"}"))
                .hasMessage("InvalidValue");
    }

    @Property(seed = "3")
    void anAmountReadsBackFromAStringOrAnInteger(
            @ForAll
                    @BigRange(
                            min = "-170141183460469231731687303715884105727",
                            max = "170141183460469231731687303715884105727")
                    BigInteger value) {
        assertThat(bind("{\"amount\": " + value + "}").amount()).isEqualTo(new Amount(value));
        assertThat(Json.MAPPER.writeValueAsString(
                        bind("{\"amount\": \"" + value + "\"}").amount()))
                .isEqualTo("\"" + value + "\"");
    }

    @Test
    void whatJacksonIgnoresIsNoFieldOfTheWire() {
        assertThat(Shape.of(Problem.class).names())
                .containsExactly("type", "title", "status", "detail", "code", "number", "index");
    }
}
