package dev.bursar.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.server.support.Failure;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoreSettingsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "jdbc:postgresql://ada:hush@127.0.0.1/books",
                "jdbc:postgresql://ada:hush@127.0.0.1:5432/books",
                "jdbc:postgresql://ada:hush?@127.0.0.1/books",
                "jdbc:postgresql://127.0.0.1?password=hush",
                "jdbc:postgresql://127.0.0.1/books?password=hush%"
            })
    void aUrlThatTheDriverCannotReadIsRefusedUnquoted(String url) {
        assertThatThrownBy(() -> settings(url))
                .isInstanceOf(Failure.class)
                .hasMessageContaining("must be like")
                .hasMessageNotContaining("hush")
                .hasNoCause();
    }

    @Test
    void aPasswordAmongTheParametersIsTakenAndNeverShown() {
        assertThat(settings("jdbc:postgresql://127.0.0.1/books?user=ada@acme&password=hush"))
                .hasToString("the database at jdbc:postgresql://127.0.0.1/books");
    }

    private static StoreSettings settings(String url) {
        return new StoreSettings(Path.of("unused"), false, url, null, null);
    }
}
