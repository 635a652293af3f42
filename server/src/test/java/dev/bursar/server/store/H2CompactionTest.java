package dev.bursar.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.h2.store.fs.FileUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each commit moves an amount between notes with random keys. {@code -Dh2.rounds=20} makes a longer run. */
@Tag("slow")
class H2CompactionTest {
    private static final int ROUNDS = Integer.getInteger("h2.rounds", 1);
    private static final int NOTES = 1500;
    private static final String OPTIONS = ";MAX_COMPACT_TIME=0;TRACE_LEVEL_FILE=0";

    /** The last commit, if every row and its entry in the index can be read and no commit is there in part. */
    private static final String LAST_COMMIT = """
            SELECT MAX(round) FROM note HAVING SUM(amount) = 0 AND SUM(LENGTH(text)) = %d * 1000
            AND (SELECT COUNT(tag) FROM note USE INDEX (by_tag) WHERE tag >= 0) = %d""".formatted(NOTES, NOTES);

    @TempDir
    Path folder;

    private final Random random = new Random(1);
    private final List<Integer> lostCommits = new ArrayList<>();
    private H2File file;
    private Connection live;
    private Statement sql;
    private int synced;

    @BeforeEach
    void create() throws SQLException {
        WatchedPath.register();
        open();
        sql.execute("CREATE TABLE note (id INT PRIMARY KEY, round INT, amount INT, tag INT, text VARCHAR)");
        sql.execute("CREATE INDEX by_tag ON note (tag)");
        sql.execute("INSERT INTO note SELECT X, 0, 0, X, REPEAT('x', 1000) FROM SYSTEM_RANGE(1, %d)".formatted(NOTES));
        sql.execute("CHECKPOINT SYNC");
    }

    @AfterEach
    void close() throws SQLException {
        WatchedPath.watch(null);
        live.close();
        FileUtils.delete("memFS:/copy.mv.db");
    }

    @Test
    void aSyncedCommitIsThereAfterACrashAtAnyWriteOfShrinkingCommittingOrClosing() throws Exception {
        for (int round = 0; round < ROUNDS; round++) {
            bloat();
            WatchedPath.watch(this::noteLostCommits);
            rest();
            assertThat(fileBytes()).isLessThan(7_000_000);
            for (int commit = 0; commit < 3; commit++) {
                commit(20);
                file.tidy();
            }
            live.close();
            WatchedPath.watch(null);
            open();
        }

        assertThat(lostCommits).hasSizeGreaterThan(40).containsOnly(0);
    }

    @Test
    void savesThatH2MakesWithinOneCallAreEachSyncedBeforeTheNext() throws Exception {
        commit(NOTES);
        WatchedPath.watch(this::noteLostCommits);
        for (int save = 0; save < 5; save++) {
            sql.addBatch("UPDATE note SET tag = tag + 1");
            sql.addBatch("CHECKPOINT");
        }
        sql.executeBatch();

        assertThat(lostCommits).hasSizeGreaterThan(10).containsOnly(0);
    }

    @Test
    void aFileThatIsReopenedAfterStopsAndCrashesLosesNothingAndGoesOnShrinking() throws Exception {
        for (int round = 0; round < 4 * ROUNDS; round++) {
            for (int commit = 5 + random.nextInt(20); commit > 0; commit--) {
                commit(1 + random.nextInt(400));
                if (random.nextInt(8) == 0) {
                    rest();
                }
            }
            if (round % 2 == 0) {
                live.close();
            } else {
                crashInTheMiddleOfASave();
            }
            open();
            assertThat(lastCommit(live)).isEqualTo(synced);
        }
        bloat();
        rest();

        assertThat(fileBytes()).isLessThan(7_000_000);
    }

    @Test
    void aSnapshotIsReadableUntilItEndsAndItsSpaceIsFreedThen() throws Exception {
        commit(100);
        try (Connection reader = snapshot()) {
            for (int commit = 0; commit < 10; commit++) {
                commit(NOTES / 2);
            }
            rest();
            OpenH2.fileStore(live).setCacheSize(1);

            assertThat(lastCommit(reader)).isEqualTo(1);
            assertThat(fileBytes()).isGreaterThan(10_000_000);
        }
        rest();

        assertThat(fileBytes()).isLessThan(7_000_000);
    }

    @Test
    void aFileWrittenWithH2sOwnRetentionShrinks() throws Exception {
        live.close();
        live = DriverManager.getConnection("jdbc:h2:file:" + folder.resolve("live") + OPTIONS);
        sql = live.createStatement();
        bloat();
        live.close();
        open();
        rest();

        assertThat(fileBytes()).isLessThan(7_000_000);
        assertThat(lastCommit(live)).isEqualTo(synced);
    }

    private void open() throws SQLException {
        file = new H2File("jdbc:h2:watched:" + folder.resolve("live") + OPTIONS);
        live = file.getConnection();
        sql = live.createStatement();
    }

    /** Leaves chunks that each keep some live pages, the last of them at the file's end. */
    private void bloat() throws Exception {
        for (int commit = 0; fileBytes() < 12_000_000; commit++) {
            int first = 1 + commit * 25 % (NOTES / 2);
            commit(first, first + NOTES / 2 - 1);
        }
    }

    private void rest() {
        for (int second = 0; second < 8; second++) {
            file.tidy();
        }
    }

    private void commit(int notes) throws SQLException {
        int first = 1 + random.nextInt(NOTES - notes + 1);
        commit(first, first + notes - 1);
    }

    private void commit(int first, int last) throws SQLException {
        sql.execute("""
                UPDATE note SET round = %d, tag = MOD(tag * 31 + %d, 1000003),
                amount = amount + CASE id WHEN %d THEN 1 ELSE 0 END - CASE id WHEN %d THEN 1 ELSE 0 END
                WHERE id BETWEEN %d AND %d""".formatted(synced + 1, random.nextInt(1000), first, last, first, last));
        sql.execute("CHECKPOINT SYNC");
        synced++;
    }

    private void crashInTheMiddleOfASave() throws Exception {
        List<byte[]> remains = new ArrayList<>();
        WatchedPath.watch(remains::add);
        commit(300);
        WatchedPath.watch(null);
        live.close();
        Files.write(folder.resolve("live.mv.db"), remains.get(1));
        synced--;
    }

    private Connection snapshot() throws SQLException {
        Connection reader = file.getConnection();
        reader.setAutoCommit(false);
        reader.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
        try (Statement first = reader.createStatement()) {
            first.executeQuery("SELECT round FROM note WHERE id = 1").close();
        }
        return reader;
    }

    /** A commit that is not yet acknowledged may be there or not. */
    private void noteLostCommits(byte[] remains) {
        lostCommits.add(assertDoesNotThrow(() -> {
            try (OutputStream copy = FileUtils.newOutputStream("memFS:/copy.mv.db", false)) {
                copy.write(remains);
            }
            try (Connection copy = new H2File("jdbc:h2:memFS:/copy" + OPTIONS).getConnection()) {
                return Math.max(0, synced - lastCommit(copy));
            }
        }));
    }

    private static int lastCommit(Connection connection) throws SQLException {
        try (Statement query = connection.createStatement();
                ResultSet answer = query.executeQuery(LAST_COMMIT)) {
            assertThat(answer.next()).as("the notes are whole").isTrue();
            return answer.getInt(1);
        }
    }

    private long fileBytes() throws IOException {
        return Files.size(folder.resolve("live.mv.db"));
    }
}
