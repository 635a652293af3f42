package dev.bursar.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.h2.mvstore.FileStore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.DirectFieldAccessor;

@Tag("slow")
class H2CompactionTest {
    @TempDir
    Path folder;

    private final Random random = new Random(1);
    private H2File file;
    private Connection live;
    private Statement sql;
    private int synced;

    @BeforeEach
    void open() throws SQLException {
        WatchedPath.register();
        file = new H2File("jdbc:h2:watched:" + folder.resolve("live") + ";MAX_COMPACT_TIME=0");
        live = file.getConnection();
        sql = live.createStatement();
        sql.execute("CREATE TABLE note (id INT PRIMARY KEY, round INT, text VARCHAR)");
        sql.execute("CREATE TABLE token (id INT PRIMARY KEY, v INT)");
        sql.execute("INSERT INTO note SELECT X, 0, REPEAT('x', 4000) FROM SYSTEM_RANGE(1, 600)");
    }

    @AfterEach
    void close() throws SQLException {
        live.close();
    }

    /** This history loses a commit if compaction also moves chunks. */
    @Test
    void aSyncedCommitIsThereAfterACrashAtAnyOfItsWrites() throws SQLException {
        List<Integer> lostCommits = new ArrayList<>();
        for (int burst = 0; burst < 2; burst++) {
            for (int commit = 0; commit < 40; commit++) {
                int first = 1 + random.nextInt(500);
                commit(first, first + random.nextInt(200));
            }
            file.tidy();
            for (int step = 0; step < 8; step++) {
                idleFor(15_000);
                WatchedPath.during(
                        file::tidy, () -> lostCommits.add(synced - assertDoesNotThrow(this::lastRoundInACopy)));
            }
        }

        assertThat(lostCommits).hasSizeGreaterThan(20).containsOnly(0);
    }

    /** Time passes, a read model writes without a sync, and now and then a command comes. */
    private void idleFor(long millis) throws SQLException {
        FileStore<?> store = OpenH2.fileStore(live);
        new DirectFieldAccessor(store).setPropertyValue("creationTime", store.getCreationTime() - millis);
        sql.execute("MERGE INTO token VALUES (1, %d)".formatted(random.nextInt()));
        if (random.nextInt(3) == 0) {
            int id = 1 + random.nextInt(600);
            commit(id, id);
            file.tidy();
        }
    }

    private void commit(int firstId, int lastId) throws SQLException {
        synced++;
        sql.execute("UPDATE note SET round = %d WHERE id BETWEEN %d AND %d".formatted(synced, firstId, lastId));
        sql.execute("CHECKPOINT SYNC");
    }

    private int lastRoundInACopy() throws Exception {
        return OpenH2.inACopy(folder, "SELECT MAX(round) FROM note");
    }
}
