package dev.bursar.server.webhook;

import dev.bursar.server.books.Books;
import dev.bursar.server.store.Lease;
import dev.bursar.server.store.PeriodicJob;
import dev.bursar.server.store.SqlStore;
import dev.bursar.webhook.command.StoredWebhooks;
import java.time.Duration;
import java.util.Comparator;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Delivers to every webhook from one thread that never waits for an endpoint, on the node that holds the lease. */
final class WebhookDispatcher implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WebhookDispatcher.class);
    private static final Duration IDLE = Duration.ofMillis(50);
    private static final Duration BETWEEN_SAVES = Duration.ofMillis(250);

    private final Books books;
    private final StoredWebhooks stored;
    private final SqlStore store;
    private final Supplier<Courier> newCourier;

    /** Holds at most one for each request in flight. */
    private final BlockingQueue<Runnable> receipts = new LinkedBlockingQueue<>();

    private final PeriodicJob dispatching;
    private @Nullable Feeds feeds;
    private long savedNanos = System.nanoTime();
    private boolean holdsLease;
    private volatile long backlog;

    // Neither is made until there is a webhook.
    private @Nullable Lease lease;
    private @Nullable Courier courier;

    WebhookDispatcher(Books books, StoredWebhooks stored, SqlStore store, Supplier<Courier> newCourier) {
        this.books = books;
        this.stored = stored;
        this.store = store;
        this.newCourier = newCourier;
        dispatching = PeriodicJob.every(Duration.ZERO, "bursar-webhooks", this::round);
    }

    /** The positions that enabled webhooks have yet to pass, added up. It is 0 on a node without the lease. */
    long backlog() {
        return backlog;
    }

    private void round() {
        settleReceipts();
        boolean held = lease != null && lease.isHeld();
        if (feeds == null || feeds.areOutdated() || held != holdsLease) {
            // Another node may have moved the cursors meanwhile.
            feeds = new Feeds(books, stored);
            holdsLease = held;
            backlog = 0;
        }
        feeds.refresh();
        if (lease == null && !feeds.all().isEmpty()) {
            lease = new Lease("webhooks", store);
        }
        if (holdsLease) {
            if (System.nanoTime() - savedNanos >= BETWEEN_SAVES.toNanos()) {
                savedNanos = System.nanoTime();
                feeds.save();
            }
            send(feeds);
        }
    }

    private void settleReceipts() {
        try {
            for (Runnable next = receipts.poll(IDLE.toMillis(), TimeUnit.MILLISECONDS);
                    next != null;
                    next = receipts.poll()) {
                next.run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void send(Feeds feeds) {
        if (courier == null) {
            courier = newCourier.get();
        }
        long head = books.log().head();
        backlog = feeds.all().stream().mapToLong(feed -> feed.backlog(head)).sum();
        long room = Courier.MOST_IN_FLIGHT
                - feeds.all().stream().filter(Feed::isInFlight).count();
        for (Feed feed : feeds.all().stream()
                .filter(each -> each.isDue(head))
                .sorted(Comparator.comparingLong(Feed::dueNanos))
                .limit(room)
                .toList()) {
            feed.sendNext(courier, receipts::add);
        }
    }

    @Override
    public void close() {
        dispatching.close();
        try {
            if (holdsLease && feeds != null) {
                settleReceipts();
                feeds.save();
            }
        } catch (RuntimeException e) {
            LOG.warn("The webhooks' last progress was not saved, so some events will be sent again: {}", e.toString());
        }
        if (courier != null) {
            courier.close();
        }
        if (lease != null) {
            lease.close();
        }
    }
}
