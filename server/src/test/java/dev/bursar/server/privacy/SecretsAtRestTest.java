package dev.bursar.server.privacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.core.catalog.Json;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.RowTable;
import dev.bursar.core.command.store.EncryptionState;
import dev.bursar.core.command.store.Keyring;
import dev.bursar.core.command.store.SecretsKey;
import dev.bursar.core.command.store.SqlLog;
import dev.bursar.core.command.store.StoreEncryption;
import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.core.command.writer.Outcome;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.QuerySide;
import dev.bursar.party.command.Authenticator;
import dev.bursar.server.audit.Verdict;
import dev.bursar.server.audit.Verifier;
import dev.bursar.server.backup.Backup;
import dev.bursar.server.backup.LostKey;
import dev.bursar.server.backup.Restore;
import dev.bursar.server.books.BooksContext;
import dev.bursar.server.harness.Declared;
import dev.bursar.server.store.LocalBooks;
import dev.bursar.server.store.Sandboxes;
import dev.bursar.server.store.SqlStore;
import dev.bursar.server.store.StoreSettings;
import dev.bursar.server.support.Failure;
import dev.bursar.server.support.Progress;
import dev.bursar.webhook.api.WebhookId;
import dev.bursar.webhook.command.StoredWebhooks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

@Tag("slow")
class SecretsAtRestTest {
    private static final String MARKER = "Zelda Marker";
    private static final String SECRET_ROWS =
            "SELECT json FROM private_row WHERE row_key LIKE 'sealed %' ORDER BY row_key";
    private static final SecretsKey FIRST = key(1);
    private static final SecretsKey SECOND = key(2);
    private static final Keyring ONLY_FIRST = new Keyring(FIRST, null);
    private static final Keyring ONLY_SECOND = new Keyring(SECOND, null);
    private static final Keyring CHANGING = new Keyring(SECOND, FIRST);

    private final String url = LocalBooks.inMemory();
    private final LocalBooks local = new LocalBooks(url);

    @TempDir
    Path folder;

    @BeforeEach
    void sealAName() {
        local.ok("admin", "/v1/system/seal-personal-data", "{}");
        register("old");
    }

    @AfterEach
    void close() {
        local.close();
    }

    @Test
    void oldAndNewSecretsAreInNoTableAndNoArchive() throws IOException {
        String oldSecret = webhook("old");
        Map<String, String> loneRow = Map.of("log-key", '"' + MARKER + '"');
        local.store().rows().write(RowTable.PRIVATE, loneRow, List.of());
        assertThat(everyTable()).contains(MARKER, oldSecret);

        local.restartWith(ONLY_FIRST);
        register("new");
        String newSecret = webhook("new");

        assertThat(List.of(nameOf("old"), nameOf("new"))).containsOnly(MARKER);
        assertThat(local.bean(StoredWebhooks.class)
                        .get(new WebhookId("old"))
                        .secrets()
                        .current())
                .isEqualTo(oldSecret);
        assertThat(everyTable() + Files.readString(backUp())).doesNotContain(MARKER, oldSecret, newSecret);
        assertThat(local.store().rows().read(RowTable.PRIVATE, loneRow.keySet()))
                .isEqualTo(loneRow);
        assertThat(verify(ONLY_FIRST).problems()).isEmpty();
    }

    @Test
    void aMissingOrWrongKeyOpensNothingAndChangesNothing() {
        local.ok("admin", "/v1/parties/old/erase", "{'reason':'No secret is left'}");
        local.restartWith(ONLY_FIRST);
        List<String> before = privateRows();
        long head = local.books().log().freshHead();

        for (Keyring keys : List.of(Keyring.NONE, ONLY_SECOND, new Keyring(SECOND, key(3)))) {
            String reason = keys.current() == null ? "the key is missing" : "wrong";
            assertRefused(() -> SqlStore.open(at(url, keys), Declared.READ_MODELS), reason, FIRST.id());
            assertRefused(() -> verify(keys), reason, "bursar.secrets.key");
            assertRefused(() -> Declared.bean(LostKey.class).replace("admin", at(url, keys)), reason);
        }
        assertThat(privateRows()).isEqualTo(before);
        assertThat(SqlLog.headOf(local.store().database()).position()).isEqualTo(head);
    }

    @Test
    void aChangeOfKeyThatIsCutShortNeedsBothKeysAndThenGoesOn() {
        local.batch(
                "admin",
                true,
                false,
                IntStream.range(0, 600)
                        .mapToObj(i -> local.step("admin", "/v1/parties", "{'id':'p%d','name':'%s'}", i, MARKER))
                        .toList());
        local.restartWith(ONLY_FIRST);
        try (BooksContext cutShort = new BooksContext(with(CHANGING))) {
            while (rowsUnder(SECOND) < 2) {
                cutShort.getBean(CommandSide.class).asWriter(cutShort.getBean(StoreEncryption.class)::step);
            }
        }
        assertThat(rowsUnder(FIRST)).isEqualTo(101);
        assertRefused(with(ONLY_FIRST)::requireKeys, "has not finished");
        assertRefused(with(ONLY_SECOND)::requireKeys, "has not finished");

        local.restartWith(CHANGING);
        assertThat(rowsUnder(FIRST)).isZero();
        assertThat(verify(ONLY_SECOND).problems()).isEmpty();
        assertRefused(with(ONLY_FIRST)::requireKeys, "wrong", SECOND.id());
    }

    @Test
    void aNodeWithoutTheKeyStopsWritingOnceAnotherHasEncryptedTheStore() {
        Sandboxes.open(with(ONLY_FIRST), CommandSide.Caches.USUAL).close();

        assertRefused(() -> register("new"), "Restart this node", FIRST.id());
        assertRefused(() -> nameOf("old"), "the key is missing");
        assertThat(local.books().commands().trouble()).get().asString().contains("bursar.secrets.key");
        assertThat(everyTable()).doesNotContain(MARKER);
    }

    @Test
    void aRestoreKeepsTheRowsAndRefusesOnlyAWrongKey() {
        local.restartWith(ONLY_FIRST);
        Path archive = backUp();
        Path data = folder.resolve("data");
        Restore restore = Declared.bean(Restore.class);

        assertRefused(() -> restore.run(archive, at(null, ONLY_SECOND), Progress.unseen()), "wrong");
        assertThat(data).doesNotExist();
        assertThat(restore.run(archive, at(null, Keyring.NONE), Progress.unseen())
                        .encryption())
                .isEqualTo(new EncryptionState(FIRST.id(), null, null));

        try (SqlStore store = SqlStore.open(at(null, ONLY_FIRST), Declared.READ_MODELS);
                BooksContext books = Sandboxes.open(store, CommandSide.Caches.USUAL)) {
            Authenticator keys = books.getBean(Authenticator.class);
            Reader admin = keys.reader(keys.authenticate(LocalBooks.ADMIN_KEY), null);
            assertThat(Json.MAPPER.writeValueAsString(
                            books.getBean(QuerySide.class).ask("/v1/parties/old", Map.of(), admin)))
                    .contains(MARKER);
            assertThat(new JdbcTemplate(store.dataSource()).queryForList(SECRET_ROWS, String.class))
                    .hasSize(1)
                    .isEqualTo(local.jdbc().queryForList(SECRET_ROWS, String.class));
        }
    }

    @Test
    void aRowThatIsCopiedOverAnotherIsFoundAndStopsNoChangeOfKey() {
        long position = register("new");
        local.restartWith(ONLY_FIRST);
        String row = "sealed" + Key.of(position).text();
        local.jdbc()
                .update(
                        "UPDATE private_row SET json = ? WHERE row_key = ?",
                        local.jdbc().queryForList(SECRET_ROWS, String.class).get(0),
                        row);
        local.restartWith(CHANGING);

        assertThat(nameOf("old")).isEqualTo(MARKER);
        assertRefused(() -> nameOf("new"), "damaged");
        assertThat(verify(ONLY_SECOND).problems())
                .map(problem -> problem.check() + " " + problem.position())
                .containsExactly("seals " + position);
    }

    private long register(String party) {
        Outcome outcome = local.send("admin", "/v1/parties", "{'id':'%s','name':'%s'}", party, MARKER);
        assertThat(outcome.problem()).isNull();
        return outcome.position();
    }

    private String webhook(String id) {
        return local.ok("admin", "/v1/webhooks", "{'id':'%s','url':'https://hooks.invalid/a'}", id)
                .get("secret")
                .asString();
    }

    private String nameOf(String party) {
        return local.get("admin", "/v1/parties/" + party).get("name").asString();
    }

    private Path backUp() {
        Path archive = folder.resolve("archive");
        Declared.bean(Backup.class).run(archive, at(url, Keyring.NONE), Progress.unseen());
        return archive;
    }

    private Verdict verify(Keyring keys) {
        return Declared.bean(Verifier.class).verify(with(keys), Progress.unseen());
    }

    private String everyTable() {
        return local.jdbc().queryForList("SCRIPT", String.class).toString();
    }

    private List<String> privateRows() {
        return local.jdbc().queryForList("SELECT row_key || json FROM private_row ORDER BY row_key", String.class);
    }

    private long rowsUnder(SecretsKey key) {
        return privateRows().stream()
                .filter(row -> row.contains("aes-gcm:" + key.id()))
                .count();
    }

    private SqlStore with(Keyring keys) {
        SqlStore store = local.store();
        return new SqlStore(store.dataSource(), store.dialect(), store.tidying(), keys);
    }

    private StoreSettings at(String url, Keyring keys) {
        return new StoreSettings(folder.resolve("data"), true, url, null, null, keys);
    }

    private static void assertRefused(ThrowingCallable work, String... words) {
        assertThatThrownBy(work)
                .satisfies(failure -> assertThat(Failure.explain(failure)).contains(words));
    }

    private static SecretsKey key(int number) {
        byte[] bytes = new byte[SecretsKey.BYTES];
        bytes[0] = (byte) number;
        return new SecretsKey(bytes);
    }
}
