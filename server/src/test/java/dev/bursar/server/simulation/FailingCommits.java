package dev.bursar.server.simulation;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import com.zaxxer.hikari.HikariDataSource;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import javax.sql.DataSource;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;
import org.springframework.core.NestedExceptionUtils;

/** A pool that can be told to fail the writer's next commit. */
final class FailingCommits extends HikariDataSource {
    enum Moment {
        BEFORE_IT_TAKES_EFFECT,
        AFTER_IT_TAKES_EFFECT
    }

    private static final String PLANTED = "The simulation failed this commit";

    static {
        // Only the planted failures are kept out of the log.
        ((LoggerContext) LoggerFactory.getILoggerFactory()).addTurboFilter(new TurboFilter() {
            @Override
            public FilterReply decide(
                    Marker marker, Logger logger, Level level, String text, Object[] values, Throwable cause) {
                return cause != null
                                && PLANTED.equals(NestedExceptionUtils.getMostSpecificCause(cause)
                                        .getMessage())
                        ? FilterReply.DENY
                        : FilterReply.NEUTRAL;
            }
        });
    }

    private final DataSource pool;
    private final AtomicReference<Moment> next = new AtomicReference<>();

    private final AtomicReference<CountDownLatch> held = new AtomicReference<>();

    FailingCommits(DataSource pool) {
        this.pool = pool;
    }

    void failNext(Moment moment) {
        next.set(moment);
    }

    /** Keeps the next commit of a group that ran ahead from starting, until the latch is opened. */
    CountDownLatch holdNext() {
        CountDownLatch opening = new CountDownLatch(1);
        held.set(opening);
        return opening;
    }

    boolean isHolding() {
        return held.get() == null;
    }

    @Override
    public Connection getConnection() throws SQLException {

        Connection connection = pool.getConnection();
        if (!Thread.currentThread().getName().equals("bursar-writer")) {
            return connection;
        }
        return (Connection) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Connection.class}, (self, method, arguments) -> {
                    boolean begins = method.getName().equals("setAutoCommit") && arguments[0].equals(false);
                    if (begins && Thread.currentThread().getName().equals("bursar-committer")) {
                        awaitOpening(held.getAndSet(null));
                    }
                    if (method.getName().equals("commit") && next.get() != null) {
                        if (next.getAndSet(null) == Moment.AFTER_IT_TAKES_EFFECT) {
                            connection.commit();
                        } else {
                            connection.rollback();
                        }
                        throw new SQLException(PLANTED);
                    }
                    try {
                        return method.invoke(connection, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }

    private static void awaitOpening(CountDownLatch opening) throws SQLException {
        try {
            if (opening != null && !opening.await(1, TimeUnit.MINUTES)) {
                throw new SQLException("The test never let the commit go on");
            }
        } catch (InterruptedException e) {
            throw new SQLException(e);
        }
    }
}
