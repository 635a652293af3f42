package dev.bursar.server.webhook;

import dev.bursar.core.api.Who;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.QueryRequest;
import dev.bursar.feed.query.EventQueries.FollowEvents;
import dev.bursar.feed.query.EventQueries.Followed;
import dev.bursar.server.books.Books;
import dev.bursar.webhook.api.Delivery;
import dev.bursar.webhook.api.WebhookId;
import dev.bursar.webhook.api.WebhookState;
import dev.bursar.webhook.command.SigningSecrets;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One webhook's way through the log. For the dispatching thread only. */
final class Feed {

    /** How long events gather for a feed that has caught up. */
    private static final Duration GATHERING = Duration.ofMillis(100);

    /** How long a choice of events stands before the owner's part in their contracts is judged again. */
    private static final Duration CHOICE_STANDS = Duration.ofSeconds(1);

    private final Books books;
    private final Consumer<Delivery> disable;
    private final Deque<Long> chosen = new ArrayDeque<>();
    private WebhookState webhook;
    private SigningSecrets secrets;
    private Delivery delivery;
    private Delivery saved;
    private Set<Who> chosenWith = Set.of();
    private long chosenUpTo;
    private long chosenNanos;
    private long dueNanos = System.nanoTime();
    private int failures;
    private boolean inFlight;

    Feed(Books books, Consumer<Delivery> disable, WebhookState webhook, SigningSecrets secrets, Delivery delivery) {
        this.books = books;
        this.disable = disable;
        this.webhook = webhook;
        this.secrets = secrets;
        this.delivery = delivery;
        this.saved = delivery;
    }

    /** Its owner has seen to it, so a retry need wait no longer. */
    void change(WebhookState webhook, SigningSecrets secrets) {
        this.webhook = webhook;
        this.secrets = secrets;
        failures = 0;
        waitFor(Duration.ZERO);
    }

    boolean isDue(long head) {
        return webhook.enabled() && !inFlight && delivery.position() < head && System.nanoTime() - dueNanos >= 0;
    }

    /** Sends the next event, if there is one. What becomes of it must be run on the dispatching thread. */
    void sendNext(Courier courier, Consumer<Runnable> onDispatchingThread) {
        // Should this fail, the other feeds go first.
        waitFor(RetryWaits.FIRST);
        Reader owner = reader();
        if (owner == null) {
            chosen.clear();
            return;
        }
        if (chosen.isEmpty()
                || !owner.powers().equals(chosenWith)
                || System.nanoTime() - chosenNanos > CHOICE_STANDS.toNanos()) {
            choose(owner);
        }
        if (chosen.isEmpty()) {
            waitFor(GATHERING);
            return;
        }
        long position = chosen.element();
        byte[] line = books.log().lines(List.of(position)).get(0).bytes();
        Instant time = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        String id = "msg_" + webhook.createdPosition() + '_' + position;
        courier.post(
                webhook.url(),
                Signatures.headers(id, time, line, secrets.signingAt(owner.now())),
                line,
                receipt -> onDispatchingThread.accept(() -> settle(position, time, receipt)));
        inFlight = true;
    }

    /** Null while the webhook is for customers and its owner may act for none. Delivery then waits. */
    private @Nullable Reader reader() {
        return webhook.customers()
                ? books.authenticator().knownCustomers(webhook.owner())
                : books.authenticator().knownReader(webhook.owner());
    }

    private void choose(Reader owner) {
        chosen.clear();
        Followed next = (Followed) books.queries()
                .ask(QueryRequest.of(new FollowEvents(delivery.position(), webhook.types(), webhook.source())), owner)
                .body();
        // Among those events may be the one that took a role away.
        Reader since = reader();
        if (since != null && since.powers().equals(owner.powers())) {
            next.lines().forEach(line -> chosen.add(line.position()));
            chosenWith = owner.powers();
            chosenUpTo = next.end();
            chosenNanos = System.nanoTime();
            passUnchosen();
        }
    }

    private void settle(long position, Instant time, Receipt receipt) {
        inFlight = false;
        delivery = delivery.tried(position, time, receipt.status(), receipt.error());
        if (receipt.error() == null) {
            failures = 0;
            chosen.remove();
            passUnchosen();
            waitFor(chosen.isEmpty() ? GATHERING : Duration.ZERO);
        } else {
            waitFor(RetryWaits.after(++failures, receipt.retryAfter(), ThreadLocalRandom.current()));
        }
        if (receipt.isGone()) {
            disable.accept(delivery);
        }
    }

    private void passUnchosen() {
        if (chosen.isEmpty()) {
            delivery = delivery.reaching(chosenUpTo);
        }
    }

    private void waitFor(Duration pause) {
        dueNanos = System.nanoTime() + pause.toNanos();
    }

    WebhookId id() {
        return webhook.id();
    }

    Delivery delivery() {
        return delivery;
    }

    long dueNanos() {
        return dueNanos;
    }

    boolean isInFlight() {
        return inFlight;
    }

    boolean isSaved() {
        return delivery.equals(saved);
    }

    void markSaved() {
        saved = delivery;
    }

    boolean isOver() {
        return !webhook.enabled() && !inFlight && isSaved();
    }

    long backlog(long head) {
        return webhook.enabled() ? Math.max(0, head - delivery.position()) : 0;
    }
}
