package dev.bursar.server.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Random;
import org.h2.mvstore.FileStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class H2FileTest {
    @TempDir
    Path folder;

    @Test
    void aSyncedCommitIsThereAfterACrashWhileSpaceIsReused() throws Exception {
        Random random = new Random(1);
        try (Connection live = new H2File("jdbc:h2:file:" + folder.resolve("live")).getConnection();
                Statement sql = live.createStatement()) {
            sql.execute("CREATE TABLE note (id INT PRIMARY KEY, round INT, text VARCHAR)");
            for (int round = 1; round <= 80; round++) {
                sql.execute("MERGE INTO note VALUES (%d, %d, REPEAT('x', %d))"
                        .formatted(random.nextInt(3), round, random.nextInt(20_000)));
                sql.execute("CHECKPOINT SYNC");

                assertThat(OpenH2.inACopy(folder, "SELECT MAX(round) FROM note"))
                        .isEqualTo(round);
            }
        }
    }

    @Test
    void anIdleFileFreesItsDeadSpace() throws Exception {
        H2File file = new H2File("jdbc:h2:file:" + folder.resolve("live"));
        try (Connection live = file.getConnection();
                Statement sql = live.createStatement()) {
            sql.execute("CREATE TABLE note (id INT PRIMARY KEY, round INT, text VARCHAR)");
            for (int round = 1; round <= 20; round++) {
                sql.execute("INSERT INTO note SELECT %d + X, %d, REPEAT('x', 10000) FROM SYSTEM_RANGE(1, 100)"
                        .formatted(round * 100, round));
                sql.execute("CHECKPOINT SYNC");
            }
            // Every chunk keeps a few live pages, so none is free for reuse.
            sql.execute("UPDATE note SET text = NULL WHERE MOD(id, 100) <> 50");
            sql.execute("CHECKPOINT SYNC");
            assertThat(bytesInUse(live)).isGreaterThan(20_000_000);

            for (int second = 0; second < 8; second++) {
                file.tidy();
            }

            assertThat(OpenH2.inACopy(folder, "SELECT SUM(round) FROM note WHERE text = REPEAT('x', 10000)"))
                    .isEqualTo(210);
            assertThat(bytesInUse(live)).isLessThan(5_000_000);
        }
    }

    private static long bytesInUse(Connection live) throws SQLException {
        FileStore<?> file = OpenH2.fileStore(live);
        return file.size() * file.getFillRate() / 100;
    }
}
