package dev.bursar.server.store;

import static dev.bursar.server.harness.Declared.READ_MODELS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ProjectionsTest {
    private final LocalBooks books = new LocalBooks();

    @AfterEach
    void close() {
        books.close();
    }

    @Test
    void bothSidesKnowTheSameReadModels() {
        assertThat(books.get("admin", "/v1/system/projections").findValuesAsString("name"))
                .containsExactlyInAnyOrderElementsOf(READ_MODELS.names());
        assertThat(books.send("admin", "/v1/system/rebuild-projection", "{'name':'nothing'}")
                        .problem()
                        .code())
                .isEqualTo("InvalidValue");
    }

    @Test
    void aRebuildMendsAReadModelAndEmitsNothing() {
        books.party("ada", 70);
        assertThat(books.balance("party:ada")).isEqualTo(70);
        books.jdbc().update("UPDATE account_balance SET balance = 71 WHERE account = 'party:ada'");
        long position = books.books().log().head();

        books.ok("admin", "/v1/system/rebuild-projection", "{'name':'ledger'}");

        assertThat(statusOf("ledger").get("status").asString()).isEqualTo("Rebuilding");
        awaitStatus("ledger", "Live");
        assertThat(books.balance("party:ada")).isEqualTo(70);
        assertThat(books.books().log().head()).isEqualTo(position);
    }

    @Test
    void aFailingProjectionStopsAtItsEventWhileCommandsGoOn() {
        books.party("ada", 70);
        assertThat(books.balance("party:ada")).isEqualTo(70);
        books.jdbc().execute("ALTER TABLE account_balance ADD CONSTRAINT planted CHECK (balance <> 75)");
        long before = books.books().log().head();

        books.ok("admin", "/v1/parties/ada/fund", "{'asset':'USD','amount':5}");
        awaitStatus("ledger", "Failed");
        books.party("ben", 1);

        assertThat(statusOf("ledger").get("position").asLong()).isEqualTo(before);
        assertThat(statusOf("ledger").get("error").asString()).contains("After position " + before, "PLANTED");
        await().until(books.books().projections()::anyFailed);
        books.jdbc().execute("ALTER TABLE account_balance DROP CONSTRAINT planted");
        awaitStatus("ledger", "Live");
        assertThat(books.balance("party:ada")).isEqualTo(75);
    }

    private void awaitStatus(String name, String status) {
        await().until(() -> statusOf(name).get("status").asString().equals(status));
    }

    private JsonNode statusOf(String name) {
        return books.get("admin", "/v1/system/projections")
                .get("items")
                .valueStream()
                .filter(model -> model.get("name").asString().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
