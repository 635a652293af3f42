package dev.bursar.server.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.log.EventLine;
import dev.bursar.core.log.EventLog;
import dev.bursar.feed.query.EventQueries.Followed;
import dev.bursar.party.api.PartyId;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;

/** One open stream. It writes only what the socket takes at once, and keeps no backlog but its position. */
final class EventStream {
    private static final Logger LOG = LoggerFactory.getLogger(EventStream.class);
    /** Short, because a reader that has vanished is noticed only when a write fails, and counts until then. */
    private static final Duration HEARTBEAT = Duration.ofMillis(1900);

    private static final Duration LONGEST_STALL = Duration.ofSeconds(30);

    private final Subscription subscription;
    private final StreamOutput out;
    private final Executor pumps;
    private final Consumer<EventStream> onEnd;
    private final AtomicInteger wakeUps = new AtomicInteger();
    private final AtomicBoolean ended = new AtomicBoolean();

    private long position;
    private int rewinds;
    private long lastWriteNanos = System.nanoTime() - HEARTBEAT.toNanos();

    EventStream(
            Subscription subscription,
            long position,
            boolean ownsConnection,
            Executor pumps,
            Consumer<EventStream> onEnd) {
        this.out = ownsConnection ? new StreamSocket(this::wake, this::end) : new OpenReply(this::wake, this::end);
        this.subscription = subscription;
        this.position = position;
        this.rewinds = subscription.books().log().rewinds();
        this.pumps = pumps;
        this.onEnd = onEnd;
    }

    StreamOutput output() {
        return out;
    }

    PartyId party() {
        return subscription.credential().party();
    }

    /** At most one pump is queued or running for a stream, however often it is woken. */
    void wake() {
        if (!ended.get() && wakeUps.getAndIncrement() == 0) {
            pumps.execute(this::pump);
        }
    }

    private void pump() {
        int seen = wakeUps.get();
        boolean more = false;
        try {
            more = !ended.get() && send();
        } catch (Refusal refusal) {
            if (refusal.code().status() != 503) {
                end();
            }
        } catch (DataAccessException e) {
            LOG.debug("A stream waits for the store", e);
        } catch (IOException | RuntimeException e) {
            LOG.debug("A stream broke", e);
            end();
        }
        if (wakeUps.addAndGet(-seen) > 0) {
            pumps.execute(this::pump);
        } else if (more) {
            wake();
        }
    }

    /** True if there may be more to send at once. */
    private boolean send() throws IOException {
        if (!out.isReady()) {
            if (System.nanoTime() - lastWriteNanos > LONGEST_STALL.toNanos()) {
                end();
            }
            return false;
        }
        if (System.nanoTime() - lastWriteNanos >= HEARTBEAT.toNanos()) {
            write(":\n\n".getBytes(UTF_8));
            out.flush();
        }

        EventLog log = subscription.books().log();
        int rewindsNow = log.rewinds();
        // Where the store has lost events, their positions are sent again with the events that took their place.
        position = Math.min(position, log.intactSince(rewinds));
        rewinds = rewindsNow;
        Followed next = subscription.after(position);
        for (EventLine line : next.lines()) {
            if (!out.isReady()) {
                return false;
            }
            byte[] head = ("id: " + line.position() + "\nevent: " + line.type() + "\ndata: ").getBytes(UTF_8);
            write(ByteBuffer.allocate(head.length + line.bytes().length + 2)
                    .put(head)
                    .put(line.bytes())
                    .put((byte) '\n')
                    .put((byte) '\n')
                    .array());
            position = line.position();
        }
        position = next.end();
        out.flush();
        return next.more();
    }

    private void write(byte[] bytes) throws IOException {
        out.write(bytes);
        lastWriteNanos = System.nanoTime();
    }

    void end() {
        if (ended.compareAndSet(false, true)) {
            onEnd.accept(this);
            out.close();
        }
    }
}
