package dev.bursar.bench.load;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.bench.BenchFailure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class BooksTest {

    @Test
    void acceptsBooksThatHoldWhatWasFunded() {
        assertThatCode(() -> Books.requireBalanced(trialBalance(true, 100, 100), 100))
                .doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource({"false,100,100", "true,99,100", "true,100,99", "true,0,0"})
    void refusesAnyOthers(boolean balanced, long debits, long credits) {
        assertThatThrownBy(() -> Books.requireBalanced(trialBalance(balanced, debits, credits), 100))
                .isInstanceOf(BenchFailure.class);
    }

    private static JsonNode trialBalance(boolean balanced, long debits, long credits) {
        String json = "{\"balanced\":%s,\"assets\":[{\"asset\":\"USD\",\"debits\":\"%d\",\"credits\":\"%d\"}]}"
                .formatted(balanced, debits, credits);
        return new JsonMapper().readTree(json);
    }
}
