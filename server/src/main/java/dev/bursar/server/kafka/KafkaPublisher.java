package dev.bursar.server.kafka;

import dev.bursar.core.log.EventLine;
import dev.bursar.operations.command.TopicCursors;
import dev.bursar.server.books.Books;
import dev.bursar.server.store.Lease;
import dev.bursar.server.store.PeriodicJob;
import dev.bursar.server.store.SqlStore;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;

/** Publishes the log from the topic's cursor on, on the node that holds the lease. Commands never wait for it. */
final class KafkaPublisher implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(KafkaPublisher.class);
    private static final Duration GATHERING = Duration.ofMillis(20);
    private static final Duration BETWEEN_SAVES = Duration.ofSeconds(1);
    private static final Duration BETWEEN_TRIES = Duration.ofSeconds(2);
    private static final int EVENTS_PER_ROUND = 5_000;

    private final KafkaSettings settings;
    private final Books books;
    private final TopicCursors cursors;
    private final Lease lease;
    private final PeriodicJob publishing;
    private volatile @Nullable TopicWriter writer;
    private volatile boolean holdsLease;
    private volatile boolean closed;
    private volatile long published;
    private final AtomicLong sentByReference = new AtomicLong();

    /** The position of an event just refused as too large, which the next try ends with and sends by reference. Else 0. */
    private long oversized;

    private long saved;
    private int rewinds;
    private long savedNanos = System.nanoTime();
    private long dueNanos = System.nanoTime();

    /** The kind of the failure that holds publishing up, if one does. */
    private @Nullable Class<?> trouble;

    KafkaPublisher(KafkaSettings settings, Books books, TopicCursors cursors, SqlStore store) {
        this.settings = settings;
        this.books = books;
        this.cursors = cursors;
        // A topic's name may be longer than a claim's.
        lease = new Lease("kafka " + Integer.toHexString(settings.topic().hashCode()), store);
        publishing = PeriodicJob.every(GATHERING, "bursar-kafka", this::round);
    }

    /** It is 0 on a node without the lease. */
    long backlog() {
        return holdsLease && lease.isHeld() ? Math.max(0, books.log().head() - published) : 0;
    }

    long sentByReference() {
        return sentByReference.get();
    }

    private void round() {
        if (!lease.isHeld()) {
            holdsLease = false;
            disconnect();
            return;
        }
        if (!holdsLease || rewinds != books.log().rewinds()) {
            rewinds = books.log().rewinds();
            saved = books.commands().asWriter(() -> cursors.position(settings.topic()));
            published = saved;
            oversized = 0;
            holdsLease = true;
        }
        if (System.nanoTime() - savedNanos >= BETWEEN_SAVES.toNanos()) {
            save();
        }
        if (published < books.log().head() && System.nanoTime() - dueNanos >= 0) {
            publish(nextLines());
        }
    }

    /** An event that failed is tried alone, or each try would repeat the other partitions' events. */
    private List<EventLine> nextLines() {
        return books.log()
                .lines(LongStream.rangeClosed(
                                published + 1,
                                oversized > published ? oversized : books.log().head())
                        .limit(trouble == null ? EVENTS_PER_ROUND : 1)
                        .boxed()
                        .toList());
    }

    private void publish(List<EventLine> lines) {
        long byReference = oversized;
        oversized = 0;
        try {
            TopicWriter open = writer;
            if (open == null) {
                open = new TopicWriter(settings, books.catalog().events());
                writer = open;
            }
            if (closed) {
                return;
            }
            open.write(lines, byReference, position -> {
                if (position == byReference) {
                    sentByReference.incrementAndGet();
                    LOG.warn(
                            "Event {} is too large for Kafka, and was published with a dataref in place of its data.",
                            position);
                }
                published = position;
            });
            if (trouble != null) {
                LOG.info("Publishing to Kafka goes on, from event {}.", published);
                trouble = null;
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            disconnect();
            Throwable cause = NestedExceptionUtils.getMostSpecificCause(e);
            if (cause instanceof OversizedEvent refused && refused.position() != byReference) {
                oversized = refused.position();
                return;
            }
            dueNanos = System.nanoTime() + BETWEEN_TRIES.toNanos();
            if (!closed && !cause.getClass().equals(trouble)) {
                LOG.warn(
                        "Publishing to Kafka waits at event {}, and will keep trying: {}",
                        published + 1,
                        cause.toString());
            }
            trouble = cause.getClass();
        }
    }

    private void save() {
        savedNanos = System.nanoTime();
        long position = published;
        if (position > saved) {
            books.commands().asWriter(() -> {
                cursors.advance(settings.topic(), position, rewinds);
                return true;
            });
            saved = position;
        }
    }

    private void disconnect() {
        TopicWriter open = writer;
        writer = null;
        if (open != null) {
            open.close();
        }
    }

    @Override
    public void close() {
        closed = true;
        // This ends a round that is waiting for the broker.
        disconnect();
        publishing.close();
        disconnect();
        try {
            save();
        } catch (RuntimeException e) {
            LOG.warn("Kafka's cursor was not saved, so some events will be published again: {}", e.toString());
        }
        lease.close();
    }
}
