package dev.bursar.server.stream;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.CommonError.Overloaded;
import static dev.bursar.core.api.CommonError.RateLimited;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNull;

import dev.bursar.core.catalog.Binder;
import dev.bursar.feed.query.EventQueries.FollowEvents;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Credential;
import dev.bursar.server.books.Books;
import dev.bursar.server.http.Connections;
import dev.bursar.server.http.Endpoint;
import dev.bursar.server.http.Exchange;
import dev.bursar.server.http.Requests;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Opens streams, and wakes them when the log moves. */
@Component
public final class EventStreams implements Endpoint {
    private static final int STREAMS_PER_PARTY = 100;
    private static final int MOST_STREAMS = 4_000;
    private static final int PUMP_THREADS = 3;

    /** Idle streams are woken too: to beat, and to notice a key that has expired. */
    private static final Duration IDLE_ROUND = Duration.ofSeconds(1);

    /** Under load, a round takes in all the commits of this long. */
    private static final Duration SHORTEST_ROUND = Duration.ofMillis(10);

    private final Books books;
    private final int limit;
    private final Set<EventStream> open = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads;

    private volatile boolean running = true;

    EventStreams(Books books, MeterRegistry meters, Environment environment) {
        this.books = books;
        // The rest stay free for commands. Tomcat takes a negative number for no limit.
        int connections = environment.getRequiredProperty(Connections.LIMIT, Integer.class);
        limit = connections < 0 ? MOST_STREAMS : Math.min(MOST_STREAMS, connections - connections / 4);
        CustomizableThreadFactory factory = new CustomizableThreadFactory("bursar-stream-");
        factory.setDaemon(true);
        threads = Executors.newFixedThreadPool(PUMP_THREADS + 1, factory);
        threads.execute(this::wakeOnCommits);
        Gauge.builder("bursar.streams.open", open::size)
                .description("Open event streams")
                .register(meters);
    }

    @Override
    public Spec spec() {
        return Spec.stream(
                "/events/stream",
                FollowEvents.class,
                "Server-Sent Events, each with its position as its id. The header Last-Event-ID resumes after one.",
                "text/event-stream");
    }

    @Override
    public void serve(Credential credential, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        FollowEvents asked = Binder.bind(FollowEvents.class, Requests.parameters(request));
        String lastId = Requests.header(request, "Last-Event-ID");
        boolean resumes = lastId != null && !lastId.isEmpty();
        require(
                !resumes || requireNonNull(lastId).matches("[0-9]{1,16}"),
                MalformedRequest,
                "Last-Event-ID must be a position.");
        long after = resumes ? Long.parseLong(requireNonNull(lastId)) : asked.after();
        require(after >= 0, InvalidValue, "after must be 0 or more, but is %d.", after);

        Subscription subscription =
                new Subscription(books, credential, Requests.readAs(request), asked.type(), asked.source());
        subscription.requireValid();
        require(
                !resumes || after <= books.log().head(),
                InvalidValue,
                "Last-Event-ID is %d, but the log ends at %d. If this server sent that event, the store has since lost it. Resume from an earlier one.",
                after,
                books.log().head());
        if (!request.getMethod().equals("HEAD")) {
            start(admit(subscription, after, request.getProtocol().startsWith("HTTP/1.")), request, response);
        }
    }

    private static void start(EventStream stream, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        response.setContentType("text/event-stream");
        response.setHeader("X-Accel-Buffering", "no");
        try {
            if (stream.output() instanceof StreamSocket socket) {
                // The reply then ends with its connection, and needs no chunks.
                response.setHeader("Connection", "close");
                response.flushBuffer();
                Exchange.of(request).handOver(socket);
            } else {
                ((OpenReply) stream.output()).start(request);
            }
        } catch (IOException | RuntimeException clientLeft) {
            stream.end();
            throw clientLeft;
        }
    }

    private synchronized EventStream admit(Subscription subscription, long after, boolean ownsConnection) {
        PartyId party = subscription.credential().party();
        require(
                running && open.stream().mapToInt(EventStreams::weightOf).sum() < limit,
                Overloaded,
                "This node holds all the streams that it can. Try again, or try another.");
        require(
                open.stream().filter(stream -> stream.party().equals(party)).count() < STREAMS_PER_PARTY,
                RateLimited,
                "%s holds %d streams already. Close one.",
                party,
                STREAMS_PER_PARTY);
        EventStream stream = new EventStream(subscription, after, ownsConnection, threads, open::remove);
        open.add(stream);
        return stream;
    }

    /** An open reply holds about six times the heap of a bare socket. */
    private static int weightOf(EventStream stream) {
        return stream.output() instanceof OpenReply ? 6 : 1;
    }

    private void wakeOnCommits() {
        try {
            for (long head = 0; running; ) {
                head = books.log().awaitAfter(head, IDLE_ROUND);
                open.forEach(EventStream::wake);
                Thread.sleep(SHORTEST_ROUND.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Before the server waits for open requests to finish, which streams never would. */
    @EventListener(ContextClosedEvent.class)
    void endAll() {
        running = false;
        open.forEach(EventStream::end);
    }
}
