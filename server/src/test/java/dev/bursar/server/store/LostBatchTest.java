package dev.bursar.server.store;

import static dev.bursar.server.harness.Declared.READ_MODELS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bursar.core.query.projection.ProjectionRow;
import dev.bursar.core.query.table.TableShape;
import org.junit.jupiter.api.Test;

/** An H2 file that is reopened after a failed write keeps the log, but may lose the read models' last batches. */
class LostBatchTest {
    @Test
    void anIdleReadModelMakesUpLostBatchesWithoutAnotherCommit() {
        try (LocalBooks local = new LocalBooks()) {
            local.party("ann", 70);
            long head = local.books().log().head();
            await().until(() ->
                    ProjectionRow.readAll(local.jdbc()).values().stream().allMatch(row -> row.position() == head));

            READ_MODELS.all().stream()
                    .flatMap(model -> model.tables().stream())
                    .forEach(table -> local.jdbc()
                            .update("DELETE FROM " + TableShape.of(table).name()));
            local.jdbc().update("UPDATE projection SET position = 0");

            await().ignoreExceptions()
                    .untilAsserted(() -> assertThat(local.balance("party:ann")).isEqualTo(70));
        }
    }
}
