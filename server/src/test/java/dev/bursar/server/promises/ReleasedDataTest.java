package dev.bursar.server.promises;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.command.writer.Reply;
import dev.bursar.server.backup.Restore;
import dev.bursar.server.harness.Declared;
import dev.bursar.server.harness.Json;
import dev.bursar.server.store.StoreSettings;
import dev.bursar.server.support.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** A store and an archive of format 1 open, whole. Their files are never written again. */
class ReleasedDataTest {
    private static final Path RELEASED = Released.FOLDER.resolve("format-1");
    private static final String HASH = "d78f8a9e4a08ca3715bd3d9a90b4ce9ddd539018ee067d759f7f3727a867c65f";
    private static final String ROOT = "1YKWh3XJ8SDLmfpHyPYQfVTt7Z3fwyMWBLeAfe+KTyk=";
    private static final int EVENT_TYPES = 178;

    @TempDir
    Path folder;

    @Test
    void theStoreOpens() throws IOException {
        Files.createDirectory(settings().data());
        Files.write(settings().data().resolve("bursar.mv.db"), unpacked("bursar.mv.db"));

        assertWhole();
    }

    @Test
    void theArchiveRestores() throws IOException {
        Declared.bean(Restore.class)
                .run(Files.write(folder.resolve("archive"), unpacked("archive")), settings(), Progress.unseen());

        assertWhole();
    }

    private void assertWhole() throws IOException {
        JsonNode answers = Json.parse(new String(unpacked("answers.json"), UTF_8));
        try (StoredBooks books = new StoredBooks(settings())) {
            assertThat(books.hash()).isEqualTo(HASH);
            assertThat(books.treeRoot()).isEqualTo(ROOT);
            assertThat(books.eventTypes()).hasSize(EVENT_TYPES);
            assertThat(books.admin().party().value()).isEqualTo("admin");
            assertThat(books.verify().problems()).isEmpty();
            assertThat(KeyedRequests.from(books.admin()))
                    .allSatisfy(request -> assertThat(books.submit(request))
                            .isInstanceOfSatisfying(
                                    Reply.Done.class,
                                    reply -> assertThat(reply.replayed()).isTrue()));
            assertThat(answers.propertyNames())
                    .hasSizeGreaterThan(100)
                    .allSatisfy(path -> assertThat(Json.mismatch(answers.get(path), books.answer(path), path))
                            .isEmpty());
        }
    }

    private StoreSettings settings() {
        return new StoreSettings(folder.resolve("data"), true, null, null, null);
    }

    private static byte[] unpacked(String name) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(RELEASED.resolve(name + ".gz")))) {
            return in.readAllBytes();
        }
    }
}
