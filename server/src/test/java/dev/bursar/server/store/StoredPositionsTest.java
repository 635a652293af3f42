package dev.bursar.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.query.table.TableShape;
import dev.bursar.ledger.query.BalanceRow;
import dev.bursar.operations.command.TopicCursors;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the store remembers of a position is trusted only while the log has the same hash there. */
class StoredPositionsTest {
    private static final String OTHER_HASH = "f".repeat(64);

    private final LocalBooks local = new LocalBooks();

    @AfterEach
    void close() {
        local.close();
    }

    @Test
    void aReadModelOfAnotherHistoryIsNeverServedAndRebuildsItself() {
        local.party("ada", 70);
        assertThat(local.balance("party:ada")).isEqualTo(70);
        local.stopReadModels();
        local.jdbc().update("UPDATE " + TableShape.of(BalanceRow.class).name() + " SET balance = 999");
        local.jdbc().update("UPDATE projection SET mark_hash = ? WHERE name = 'ledger'", OTHER_HASH);

        local.restart();

        assertThat(local.balance("party:ada")).isEqualTo(70);
    }

    @Test
    void aCursorOfAnotherHistoryStartsAgain() {
        TopicCursors cursors = local.bean(TopicCursors.class);
        Supplier<Long> position = () -> local.books().commands().asWriter(() -> cursors.position("events"));
        local.books().commands().asWriter(() -> {
            cursors.advance("events", 2, 0);
            cursors.advance("events", 3, 1);
            return true;
        });
        assertThat(position.get()).isEqualTo(2);

        local.jdbc()
                .update(
                        "UPDATE private_row SET json = ? WHERE row_key = 'cursor-mark kafka events'",
                        "{\"position\":2,\"hash\":\"" + OTHER_HASH + "\"}");

        assertThat(position.get()).isZero();
    }

    @Test
    void aNodeOfAnotherFormatIsFencedOut() {
        local.jdbc().update("UPDATE log_head SET format = format + 1");

        assertRefused("The store is in format 3, and this node's release uses format 2");
    }

    @Test
    void aNodeWhoseIndexesAnotherReleaseHasRebuiltWritesNothing() {
        local.jdbc()
                .update(
                        "UPDATE derived_row SET json = '{\"signature\":\"other\",\"upTo\":0}' WHERE row_key = 'indexes'");
        local.jdbc().update("UPDATE log_head SET commits = commits + 1, format_commits = commits + 1");

        assertRefused("A node of another release has rebuilt");
    }

    @Test
    void theFirstReleasesWritesAreRefusedByTheStore() {
        assertThatThrownBy(() -> local.jdbc().update("UPDATE log_head SET commits = commits + 1"))
                .hasMessageContaining("a newer release has upgraded the store");
        assertThatThrownBy(() -> local.jdbc().update("UPDATE projection SET position = position + 1000"))
                .hasMessageContaining("a newer release keeps the read models");
    }

    private void assertRefused(String why) {
        long head = local.books().log().head();
        assertThatThrownBy(() -> local.send("admin", "/v1/parties", "{'id':'bob'}"))
                .hasMessage("StoreUnavailable")
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.detail()).contains(why));
        assertThat(local.books().commands().trouble())
                .hasValueSatisfying(trouble -> assertThat(trouble).contains(why));
        assertThat(local.jdbc().queryForObject("SELECT position FROM log_head", Long.class))
                .isEqualTo(head);
    }
}
