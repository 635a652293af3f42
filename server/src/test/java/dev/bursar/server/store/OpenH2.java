package dev.bursar.server.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.FileStore;

/** Looks into an H2 file that is open. */
final class OpenH2 {
    private OpenH2() {}

    static FileStore<?> fileStore(Connection live) throws SQLException {
        SessionLocal session = (SessionLocal) live.unwrap(JdbcConnection.class).getSession();
        return session.getDatabase().getStore().getMvStore().getFileStore();
    }

    /** Asks a copy of the folder's database {@code live}, which is what a kill would leave. */
    static int inACopy(Path folder, String query) throws IOException, SQLException {
        Files.copy(folder.resolve("live.mv.db"), folder.resolve("copy.mv.db"), StandardCopyOption.REPLACE_EXISTING);
        try (Connection copy =
                        DriverManager.getConnection("jdbc:h2:file:" + folder.resolve("copy") + ";MAX_COMPACT_TIME=0");
                ResultSet answer = copy.createStatement().executeQuery(query)) {
            answer.next();
            return answer.getInt(1);
        }
    }
}
