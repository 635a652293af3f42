package dev.bursar.server.simulation;

import static dev.bursar.server.harness.Declared.QUERIES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.catalog.Json;
import dev.bursar.core.catalog.Shape;
import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Request;
import dev.bursar.core.command.writer.Step;
import dev.bursar.core.query.QueryRoute;
import dev.bursar.server.backup.Backup;
import dev.bursar.server.backup.Restore;
import dev.bursar.server.harness.Declared;
import dev.bursar.server.promises.KeyedRequests;
import dev.bursar.server.promises.StoredBooks;
import dev.bursar.server.store.StoreSettings;
import dev.bursar.server.support.Progress;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

/** Writes the store, the archive and the answers that {@code ReleasedDataTest} holds later releases to. */
public final class SampleBooks {
    private SampleBooks() {}

    /** Takes the folder to write, which must be new. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectory(Path.of(arguments[0]));
        Path scratch = Files.createTempDirectory("bursar-sample-");
        Path archive = scratch.resolve("archive");
        List<String> sources;
        try (Cluster cluster = new Cluster(CommandSide.Caches.USUAL)) {
            // The episode ends with the admin's office renounced.
            KeyedRequests.from(cluster.admin()).forEach(cluster.writers().get(0)::submit);
            new Episode(1, 4_000).play(cluster, new Coverage());
            addWhatNoStoryReaches(cluster);
            sources = cluster.jdbc()
                    .queryForList(
                            "SELECT source FROM event_log GROUP BY source ORDER BY COUNT(*) DESC, source",
                            String.class);
            Declared.bean(Backup.class).run(archive, cluster.settings(), Progress.unseen());
        }
        StoreSettings restored = new StoreSettings(scratch.resolve("data"), true, null, null, null);
        Declared.bean(Restore.class).run(archive, restored, Progress.unseen());
        try (StoredBooks books = new StoredBooks(restored)) {
            pack(Json.MAPPER.writeValueAsBytes(answers(books, sources)), folder.resolve("answers.json.gz"));
            System.out.println("The chain's hash is " + books.hash());
        }
        pack(Files.readAllBytes(archive), folder.resolve("archive.gz"));
        pack(Files.readAllBytes(restored.data().resolve("bursar.mv.db")), folder.resolve("bursar.mv.db.gz"));
        FileSystemUtils.deleteRecursively(scratch);
    }

    private static void addWhatNoStoryReaches(Cluster cluster) {
        send(
                cluster,
                "ada",
                "/offerings",
                "{'id':'last','namespace':'main','token':'LAST','revenueShareBps':1,'payoutAsset':'USD'}");
        send(cluster, "ada", "/offerings/last/report-revenue", "{'periodId':1,'amount':'100'}");
        // Sound books never need a repair, so a sum is spoilt and then mended.
        for (String change : List.of("'100', '101'", "'101', '100'")) {
            cluster.restart(() -> cluster.jdbc()
                    .update("UPDATE derived_row SET json = REPLACE(json, " + change
                            + ") WHERE row_key = 'report-sum last'"));
            send(cluster, "ada", "/offerings/last/repair-audit-summary", "{}");
        }
        cluster.settle();
        JsonNode notice =
                cluster.getAs("ada", "/notifications").required("items").get(0);
        send(cluster, "ada", "/notifications/" + notice.required("id").asString() + "/mark-read", "{}");
    }

    private static void send(Cluster cluster, String sender, String path, String body) {
        Step step = new Order(sender, path, Json.MAPPER.readTree(body.replace('\'', '"'))).step();
        assertThat(cluster.writers().get(0).submit(Request.batch(cluster.admin(), List.of(step), true, false, null)))
                .as(path)
                .isInstanceOf(Reply.Done.class);
    }

    /** Every query that needs no parameter, about the two busiest members of its collection. */
    private static Map<String, JsonNode> answers(StoredBooks books, List<String> sources) {
        Map<String, JsonNode> answers = new TreeMap<>();
        for (QueryRoute route : QUERIES.all()) {
            String path = route.get().path();
            boolean needsMore = Shape.of(route.type()).fields().stream()
                    .anyMatch(field -> field.required() && !field.name().equals("id"));
            // These describe the program, not the books.
            if (needsMore || path.startsWith("/system") || path.equals("/errors")) {
                continue;
            }
            String[] around = path.split("\\{id}", -1);
            Stream<String> paths = around.length == 1
                    ? Stream.of(path)
                    : Stream.concat(Stream.of("/accounts/party:ada", "/accounts/treasury"), sources.stream())
                            .filter(source -> source.startsWith(around[0]))
                            .limit(2)
                            .map(source -> source + around[1]);
            paths.forEach(each -> answers.put(each, books.answer(each)));
        }
        return answers;
    }

    private static void pack(byte[] bytes, Path file) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(bytes);
        }
    }
}
