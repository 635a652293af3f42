package dev.bursar.server.store;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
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
    private static final int WANTED_FILL_PERCENT = 70;
    private static final int COMPACTED_BYTES_PER_TURN = 2 << 20;

    private final String url;
    private final ReentrantLock turn = new ReentrantLock(true);
    private volatile @Nullable MVStore file;

    H2File(String url) {
        this.url = url;
    }

    @Override
    public Connection getConnection() throws SQLException {
        turn.lock();
        try {
            Connection connection = DriverManager.getConnection(url);
            // After a failure of the disk, a new connection opens the file anew.
            MVStore opened = session(connection).getDatabase().getStore().getMvStore();
            if (opened.getAutoCommitDelay() >= 0) {
                // Zero waits for the saver to stop. Below zero, a commit does not save either.
                opened.setAutoCommitDelay(0);
                opened.setAutoCommitDelay(-1);
            }
            file = opened;
            return takingTurns(connection);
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

    /** The background saver's other job: saving the read models now and then, and reusing the space of dead pages. */
    void tidy() {
        turn.lock();
        try {
            MVStore open = file;
            if (open != null && !open.isClosed()) {
                open.compact(WANTED_FILL_PERCENT, COMPACTED_BYTES_PER_TURN);
                open.commit();
            }
        } finally {
            turn.unlock();
        }
    }

    private Connection takingTurns(Connection connection) throws SQLException {
        SessionLocal session = session(connection);
        return proxy(Connection.class, (proxy, method, arguments) -> {
            boolean writes = TRANSACTION_ENDS.contains(method.getName())
                    && (method.getName().equals("close") || session.hasPendingTransaction());
            Object result = call(connection, method, arguments, writes);
            if (result instanceof Statement statement) {
                boolean locksRows =
                        arguments != null && arguments[0] instanceof String sql && sql.endsWith("FOR UPDATE");
                return proxy(
                        method.getReturnType(),
                        (self, action, values) -> call(
                                statement,
                                action,
                                values,
                                action.getName().startsWith("execute")
                                        && (locksRows || !action.getName().equals("executeQuery"))));
            }
            return result;
        });
    }

    private @Nullable Object call(Object target, Method method, Object @Nullable [] arguments, boolean writes)
            throws Throwable {
        if (writes) {
            turn.lock();
        }
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw requireNonNullElse(e.getCause(), e);
        } finally {
            if (writes) {
                turn.unlock();
            }
        }
    }

    private static SessionLocal session(Connection connection) throws SQLException {
        return (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(H2File.class.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
