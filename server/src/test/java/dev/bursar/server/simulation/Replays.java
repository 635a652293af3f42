package dev.bursar.server.simulation;

import static dev.bursar.server.harness.Declared.READ_MODELS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.command.Aggregates;
import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.core.query.table.Table;
import dev.bursar.server.audit.Verifier;
import dev.bursar.server.books.BooksContext;
import dev.bursar.server.harness.Declared;
import dev.bursar.server.support.Progress;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;

/** Checks that all that is derived from the log comes out the same when it is derived again. */
final class Replays {
    /** How their rows are packed depends on how the log was sliced, so their answers are compared instead. */
    private static final Set<String> PACKED =
            Set.of("feed_topic", "account_entries", "account_reference", "asset_books");

    private static final List<String> TABLES = READ_MODELS.all().stream()
            .flatMap(model -> model.tables().stream())
            .map(row -> row.getAnnotation(Table.class).name())
            .filter(table -> !PACKED.contains(table))
            .toList();

    private static final int TIMES_COMPARED = 100;

    private final Cluster cluster;

    Replays(Cluster cluster) {
        this.cluster = cluster;
    }

    void checkAggregates(BooksContext node) {
        List<String> differingFromReplay =
                node.getBean(CommandSide.class).asWriter(node.getBean(Aggregates.class)::differingFromReplay);
        assertThat(differingFromReplay)
                .as("aggregates that differ from their replay")
                .isEmpty();
    }

    void checkBooks() {
        // The verifier declines while the ledger's read model is being taken back for a rebuild.
        cluster.settle();
        assertThat(Declared.bean(Verifier.class)
                        .verify(cluster.store(), Progress.unseen())
                        .problems())
                .as("the verifier's findings")
                .isEmpty();
    }

    /** Discards the indexes and the read models as an upgrade would, and compares what comes back. */
    void checkRebuild() {
        cluster.settle();
        Map<String, List<?>> warm = derived();
        cluster.restart(() -> {
            cluster.jdbc().update("DELETE FROM derived_row");
            cluster.jdbc()
                    .update(
                            "DELETE FROM \"flyway_schema_history\" WHERE \"version\" IS NULL AND \"installed_rank\" > 0");
            cluster.store().migrate(READ_MODELS);
            assertThat(rows("SELECT * FROM account_balance"))
                    .as("a discarded read model")
                    .isEmpty();
        });
        cluster.settle();
        derived().forEach((name, rebuilt) -> {
            List<?> before = warm.get(name);
            for (int i = 0; i < Math.min(before.size(), rebuilt.size()); i++) {
                assertThat((Object) before.get(i))
                        .as("%s, against its rebuild", name)
                        .isEqualTo(rebuilt.get(i));
            }
            assertThat(before.size())
                    .as("the size of %s, against its rebuild", name)
                    .isEqualTo(rebuilt.size());
        });
    }

    private Map<String, List<?>> derived() {
        Map<String, List<?>> all = new TreeMap<>();
        all.put("the indexes", rows("SELECT row_key, json FROM derived_row WHERE row_key NOT LIKE 'snapshot %'"));
        TABLES.forEach(table -> all.put(table, rows("SELECT * FROM " + table)));
        for (String account : List.of("party:ada", "party:ben", "treasury", "pool:era0")) {
            all.put("the statement of " + account, cluster.list("/accounts/" + account + "/entries"));
        }
        cluster.list("/accounts/world/entries").stream()
                .map(entry -> entry.path("reference").stringValue(""))
                .filter(reference -> !reference.isEmpty())
                .forEach(reference -> all.put(
                        "the entries of " + reference,
                        cluster.list("/accounts/world/entries", "reference", reference)));
        all.put("ada's events", cluster.list("/events", "actor", "ada"));
        List<JsonNode> clockEvents = cluster.list("/events", "type", "clock_advanced");
        all.put("clock events", clockEvents);
        clockEvents.stream()
                .map(event -> event.required("time").stringValue())
                .limit(TIMES_COMPARED)
                .forEach(time -> {
                    all.put(
                            "the movements up to " + time,
                            cluster.list("/audit/movements", "asset", "USD", "to", time));
                    all.put("the trial balance at " + time, List.of(cluster.get("/audit/trial-balance", "asOf", time)));
                });
        return all;
    }

    private List<String> rows(String select) {
        return cluster
                .jdbc()
                .query(select, (row, number) -> {
                    StringBuilder text = new StringBuilder();
                    for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
                        text.append(row.getString(column)).append(" | ");
                    }
                    return text.toString();
                })
                .stream()
                .sorted()
                .toList();
    }
}
