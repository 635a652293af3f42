package dev.bursar.server.store;

import static dev.bursar.core.command.store.Database.H2_SYNC;
import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.h2.engine.Database;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.AbstractDataSource;

/**
 * Connections to an H2 file that survives a crash.
 *
 * <p>H2 saves its tables one after another while other threads go on writing, so a crash can leave half of a
 * transaction on disk (h2database issue 2080). Here its background saver is off, and whatever writes takes turns, so
 * the file is only ever saved by the one thread that is writing. Reads take no turn.
 */
final class H2File extends AbstractDataSource {
    private static final Set<String> TRANSACTION_ENDS =
            Set.of("commit", "rollback", "setAutoCommit", "setTransactionIsolation", "close");
    private static final int LOGIN_TIMEOUT_SECONDS = 5;
    private static final Duration READS_TO_END = Duration.ofMillis(500);

    /** A few seconds' worth, since a server that stops waits for them. */
    private static final int MOST_STEPS_AT_ONCE = 400;

    /** The SQL state on which the pool discards a connection. */
    private static final String CONNECTION_FAILURE = "08006";

    private final String url;
    private final ReentrantLock turn = new ReentrantLock(true);
    private @Nullable H2Saves file;
    private @Nullable H2Compaction compaction;
    private boolean syncedSinceTidying;
    private @Nullable Database database;

    H2File(String url) {
        this.url = url;
    }

    @Override
    public Connection getConnection() throws SQLException {
        turn.lock();
        try {
            letGoIfFailed();
            Connection connection = DriverManager.getConnection(url);
            database = session(connection).getDatabase();
            MVStore opened = database.getStore().getMvStore();
            if (opened.getAutoCommitDelay() >= 0) {
                // Zero waits for the saver to stop. Below zero, a commit does not save either.
                opened.setAutoCommitDelay(0);
                opened.setAutoCommitDelay(-1);
            }
            if (file == null || !file.store().equals(opened)) {
                file = new H2Saves(opened);
                compaction = new H2Compaction(file);
            }
            return takingTurns(connection, file);
        } finally {
            turn.unlock();
        }
    }

    @Override
    public Connection getConnection(String username, String password) throws SQLException {
        return getConnection();
    }

    /** How long the pool waits, when it closes, for a connection that is being opened. */
    @Override
    public int getLoginTimeout() {
        return LOGIN_TIMEOUT_SECONDS;
    }

    /** The background saver's other job: saving the read models now and then, and compacting. */
    void tidy() {
        int steps = 1;
        while (compactInATurn() && steps < MOST_STEPS_AT_ONCE) {
            steps++;
        }
    }

    private boolean compactInATurn() {
        turn.lock();
        try {
            boolean busy = syncedSinceTidying;
            syncedSinceTidying = false;
            return file != null && compaction != null && !file.store().isClosed() && compaction.step(busy);
        } finally {
            turn.unlock();
        }
    }

    /** H2 closes a file that it cannot write. Once it has forgotten that one, a new connection opens it anew. */
    private void letGoIfFailed() {
        if (database != null && file != null && file.store().isClosed()) {
            LockSupport.parkNanos(READS_TO_END.toNanos());
            database.shutdownImmediately();
            database = null;
        }
    }

    private Connection takingTurns(Connection connection, H2Saves opened) throws SQLException {
        SessionLocal session = session(connection);
        return proxy(Connection.class, (proxy, method, arguments) -> {
            boolean writes = TRANSACTION_ENDS.contains(method.getName())
                    && (method.getName().equals("close") || session.hasPendingTransaction());
            Object result = call(opened, connection, method, arguments, writes);
            if (result instanceof Statement statement) {
                boolean locksRows =
                        arguments != null && arguments[0] instanceof String sql && sql.endsWith("FOR UPDATE");
                return proxy(
                        method.getReturnType(),
                        (self, action, values) -> call(
                                opened,
                                statement,
                                action,
                                values,
                                action.getName().startsWith("execute")
                                        && (locksRows || !action.getName().equals("executeQuery"))));
            }
            return result;
        });
    }

    private @Nullable Object call(
            H2Saves opened, Object target, Method method, Object @Nullable [] arguments, boolean writes)
            throws Throwable {
        if (writes) {
            turn.lock();
        }
        try {
            boolean failed = opened.store().isClosed() && method.getDeclaringClass() != Object.class;
            if (!failed && target instanceof Connection last && method.getName().equals("close")) {
                shutDownIfLast(last, opened);
            }
            Object result = failed ? answerForFailed(method) : method.invoke(target, arguments);
            if (writes && arguments != null && H2_SYNC.equals(arguments[0])) {
                opened.secureSynced();
                syncedSinceTidying = true;
            } else if (writes) {
                // H2 also saves of its own accord, when much is unsaved.
                opened.secure();
            }
            return result;
        } catch (MVStoreException e) {
            throw new SQLNonTransientConnectionException("The H2 file could not be synced", CONNECTION_FAILURE, e);
        } catch (InvocationTargetException e) {
            throw requireNonNullElse(e.getCause(), e);
        } finally {
            if (writes) {
                turn.unlock();
            }
        }
    }

    /**
     * Leaves the file as a crash would, with everything saved. H2's own shutdown saves several times with no sync, and
     * marks the file so that it is next opened by a short cut that can take an older save for the newest.
     */
    private void shutDownIfLast(Connection connection, H2Saves opened) throws SQLException {
        if (opened.store().isPersistent()
                && !connection.isClosed()
                && session(connection).getDatabase().getSessionCount() == 1) {
            opened.save();
            try (Statement statement = connection.createStatement()) {
                statement.execute("SHUTDOWN IMMEDIATELY");
            }
            database = null;
        }
    }

    /** A session of a failed file is not touched, since H2 would then forget the reopened file of the same name. */
    private static @Nullable Object answerForFailed(Method method) throws SQLException {
        return switch (method.getName()) {
            case "close", "rollback" -> null;
            case "isValid" -> false;
            default ->
                throw new SQLNonTransientConnectionException(
                        "The H2 file was closed after a failed write. Is its disk full?", CONNECTION_FAILURE);
        };
    }

    private static SessionLocal session(Connection connection) throws SQLException {
        return (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(H2File.class.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
