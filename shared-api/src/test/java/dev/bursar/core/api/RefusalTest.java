package dev.bursar.core.api;

import static dev.bursar.core.api.CommonError.InsufficientFunds;
import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.FieldName.field;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Money;
import java.time.Instant;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

class RefusalTest {
    private static final AssetId EUR = new AssetId("EUR");
    private static final Money ASKED = EUR.amount(Amount.of(1250));
    private final Refusal tooMuch =
            new Refusal(InsufficientFunds, "%s is %s %s at %s.", field("amount"), ASKED, EUR, Instant.EPOCH);

    @Test
    void keepsItsValuesTypedAndWordsThemPlainly() {
        assertThat(tooMuch.field()).isEqualTo("amount");
        assertThat(tooMuch.values()).containsExactly(field("amount"), ASKED, EUR, Instant.EPOCH);
        assertThat(tooMuch.detail()).isEqualTo("amount is 1250 EUR at 1970-01-01T00:00:00Z.");
        assertThat(tooMuch.detail(value -> value instanceof Money ? "12.50" : value))
                .isEqualTo("amount is 12.50 EUR at 1970-01-01T00:00:00Z.");
    }

    @Test
    void textThatLooksLikeAFieldIsNone() {
        assertThat(new Refusal(InvalidValue, "%s is an owner already.", "amount").field())
                .isNull();
    }

    @Test
    void theSharedGuardsNameTheirField() {
        assertThat(fieldOf(() -> Limits.requireWithin(3, 1, 2, InvalidValue, "a")))
                .isEqualTo("a");
        assertThat(fieldOf(() -> Limits.requireAtLeast(0, 1, InvalidValue, "b")))
                .isEqualTo("b");
        assertThat(fieldOf(() -> Limits.requireLength("", 1, 2, InvalidValue, "c")))
                .isEqualTo("c");
        assertThat(fieldOf(() -> Limits.requireBytes("é", 1, InvalidValue, "d")))
                .isEqualTo("d");
        assertThat(fieldOf(() -> Amount.ZERO.requirePositive("e"))).isEqualTo("e");
        assertThat(fieldOf(() -> Amount.of(-1).requireNotNegative("f"))).isEqualTo("f");
    }

    @ParameterizedTest
    @CsvSource({
        "MalformedRequest, INVALID",
        "InvalidAmount, INVALID",
        "Unauthenticated, FORBIDDEN",
        "NotAdmin, FORBIDDEN",
        "PartyNotFound, MISSING",
        "InsufficientFunds, CONFLICT",
        "ContractPaused, WRONG_STATE",
        "RequestTooLarge, TOO_LARGE",
        "RateLimited, TRY_LATER",
        "Overloaded, TRY_LATER",
        "InternalError, INTERNAL"
    })
    void aCategoryFollowsTheStatusUnlessItIsDeclared(CommonError code, ErrorCategory category) {
        assertThat(Problem.of(new Refusal(code, "No."), 7).toRefusal().category())
                .isEqualTo(category);
    }

    @Test
    void theFirstNumberHoldsAndNoDataIsLost() {
        Problem problem = Problem.of(Problem.of(tooMuch, 1400).at(2).toRefusal().numbered(null));

        assertThat(problem.number()).isEqualTo(1400);
        assertThat(problem.field()).isEqualTo("amount");
        assertThat(problem.toRefusal().values()).isEqualTo(tooMuch.values());
    }

    @Test
    void aProblemIsWrittenAndReadWithoutItsRefusal() {
        String json = JsonMapper.shared().writeValueAsString(Problem.of(tooMuch));
        Problem read = JsonMapper.shared().readValue(json, Problem.class);

        assertThat(json).isEqualTo("""
                {"type":"urn:bursar:error:InsufficientFunds","title":"Insufficient Funds","status":409,\
                "detail":"amount is 1250 EUR at 1970-01-01T00:00:00Z.","code":"InsufficientFunds","number":null}""");
        assertThat(read.refusal()).isNull();
        assertThat(read.category()).isEqualTo(ErrorCategory.CONFLICT);
        assertThat(JsonMapper.shared().writeValueAsString(Problem.of(read.toRefusal())))
                .isEqualTo(json);
    }

    private static String fieldOf(ThrowingCallable guard) {
        return String.valueOf(catchThrowableOfType(Refusal.class, guard).field());
    }
}
