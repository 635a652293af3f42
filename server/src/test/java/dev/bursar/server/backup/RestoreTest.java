package dev.bursar.server.backup;

import static dev.bursar.server.harness.Declared.READ_MODELS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.core.log.CloudEvents;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.Sha256;
import dev.bursar.core.log.Stamp;
import dev.bursar.party.command.Authenticator;
import dev.bursar.server.books.BooksContext;
import dev.bursar.server.books.Opening;
import dev.bursar.server.harness.Declared;
import dev.bursar.server.store.AdminKey;
import dev.bursar.server.store.SqlStore;
import dev.bursar.server.store.StoreSettings;
import dev.bursar.server.support.Failure;
import dev.bursar.server.support.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

@Tag("slow")
class RestoreTest {
    private static final String ADMIN_KEY = "the-first-key-of-the-admin";

    @TempDir
    static Path origin;

    private static Path archive;

    @TempDir
    Path folder;

    @BeforeAll
    static void backUpANewStore() {
        try (SqlStore store = SqlStore.open(at(origin), READ_MODELS)) {
            open(store).close();
        }
        archive = origin.resolve("archive");
        Declared.bean(Backup.class).run(archive, at(origin), Progress.unseen());
    }

    @Test
    void anArchiveThatIsCutOrAlteredAtAnyByteIsRefusedBeforeTheStoreIsTouched() throws IOException {
        byte[] whole = Files.readAllBytes(archive);
        for (int at = 0; at < whole.length; at++) {
            byte[] altered = whole.clone();
            altered[at] ^= 1;
            assertRefused(altered, "damaged|format");
            assertRefused(Arrays.copyOf(whole, at), "cut short");
        }
        assertRefused(Arrays.copyOf(whole, whole.length + 1), "follows its checksum");
    }

    @Test
    void aRightChecksumDoesNotCoverForTheContents() throws IOException {
        assertRefused(resealed("\"sandbox\":false", "\"sandbox\":true"), "hash chain");
        assertRefused(resealed("key_issued", "key_minted"), "later release: line 4");
        assertRefused(resealed("\"format\":2", "\"format\":3"), "is in format 3");
    }

    @Test
    void anArchiveOfTheFirstFormatStaysReadable() {
        restore(Path.of("src", "test", "resources", "format-1.archive"));

        assertThat(partyOf(ADMIN_KEY)).isEqualTo("admin");
    }

    @Test
    void nothingIsOverwritten() {
        assertThatThrownBy(() -> Declared.bean(Backup.class).run(archive, at(origin), Progress.unseen()))
                .hasMessageContaining("exists already");
        assertThatThrownBy(() -> Declared.bean(Restore.class).run(archive, at(origin), Progress.unseen()))
                .hasMessageContaining("not empty");

        Declared.bean(Backup.class).run(folder.resolve("again"), at(origin), Progress.unseen());
        assertThat(folder.resolve("again")).hasSameBinaryContentAs(archive);
    }

    @Test
    void aRestoreThatStoppedHalfwayDoesNotStartButCanBeRunAgain() {
        try (SqlStore store = SqlStore.open(target(), READ_MODELS);
                Loader loader = new Loader(store, Declared.CATALOG.events())) {
            ArchiveReader.read(archive, Declared.CATALOG.events(), loader, "", Progress.unseen());
            // Enough to fill a batch, which is then committed.
            loader.row(new Archive.PrivateRow("leftover", "1".repeat(3 << 20)));
        }
        assertThatThrownBy(() -> SqlStore.open(target(), READ_MODELS)).hasMessageContaining("has not finished");
        assertThatThrownBy(() -> Declared.bean(LostKey.class).replace("admin", target()))
                .hasMessageContaining("has not finished");

        restore(archive);

        Declared.bean(Backup.class).run(folder.resolve("again"), target(), Progress.unseen());
        assertThat(folder.resolve("again")).hasSameBinaryContentAs(archive);
    }

    @Test
    void aLogOfSeveralBatchesGetsItsIndexBack() throws IOException {
        LoggedEvent first =
                CloudEvents.read(Files.readAllLines(archive).get(1).getBytes(UTF_8), Declared.CATALOG.events());
        try (SqlStore store = SqlStore.open(target(), READ_MODELS);
                Loader loader = new Loader(store, Declared.CATALOG.events())) {
            for (long position = 1; position <= 3; position++) {
                Stamp stamp = new Stamp(
                        position, "/system", first.stamp().time(), first.stamp().caller());
                loader.event(CloudEvents.write(stamp, position, first.data(), new byte[1 << 20]));
            }
            loader.finish();

            assertThat(new JdbcTemplate(store.dataSource())
                            .queryForList("SELECT index_name FROM information_schema.indexes", String.class))
                    .contains("EVENT_LOG_BY_SOURCE");
        }
    }

    @Test
    void aLostKeyIsReplacedOnTheRecord() throws IOException {
        assertThatThrownBy(() -> Declared.bean(LostKey.class).replace("admin", target()))
                .hasMessageContaining("there is none");
        restore(archive);
        assertThatThrownBy(() -> Declared.bean(LostKey.class).replace("ghost", target()))
                .hasMessageContaining("no party ghost");
        assertThatThrownBy(() -> Declared.bean(LostKey.class).replace("system", target()))
                .hasMessageContaining("no party system");

        String key = Declared.bean(LostKey.class).replace("admin", target()).key();

        assertThat(partyOf(key)).isEqualTo("admin");
        Path after = folder.resolve("after");
        assertThat(Declared.bean(Backup.class).run(after, target(), Progress.unseen()))
                .isEqualTo(4);
        assertThat(Files.readAllLines(after).get(4)).contains("\"type\":\"key_issued\"", "\"actor\":\"system\"");
        assertThat(after).content().doesNotContain(key);
    }

    private void assertRefused(byte[] damaged, String reason) throws IOException {
        Path file = Files.write(folder.resolve("damaged"), damaged);
        assertThatThrownBy(() -> restore(file)).isInstanceOf(Failure.class).hasMessageFindingMatch(reason);
        assertThat(target().data()).doesNotExist();
        Files.delete(file);
    }

    private static byte[] resealed(String old, String changed) throws IOException {
        String text = Files.readString(archive);
        String body = text.substring(0, text.lastIndexOf("{\"sha256\"")).replace(old, changed);
        return (body + "{\"sha256\":\"" + Sha256.hex(body) + "\"}\n").getBytes(UTF_8);
    }

    private String partyOf(String key) {
        try (SqlStore store = SqlStore.open(target(), READ_MODELS);
                BooksContext books = open(store)) {
            return books.getBean(Authenticator.class).authenticate(key).party().value();
        }
    }

    private void restore(Path file) {
        assertThat(Declared.bean(Restore.class)
                        .run(file, target(), Progress.unseen())
                        .sandbox())
                .isFalse();
    }

    private StoreSettings target() {
        return at(folder.resolve("data"));
    }

    private static StoreSettings at(Path data) {
        return new StoreSettings(data, false, null, null, null);
    }

    private static BooksContext open(SqlStore store) {
        BooksContext books = new BooksContext(store);
        books.getBean(Opening.class).open(false, new AdminKey(origin, ADMIN_KEY));
        return books;
    }
}
