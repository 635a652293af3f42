package dev.bursar.server.webhook;

import dev.bursar.core.api.EventType;
import dev.bursar.core.log.EventLog;
import dev.bursar.server.books.Books;
import dev.bursar.webhook.api.Delivery;
import dev.bursar.webhook.api.WebhookEvent;
import dev.bursar.webhook.api.WebhookId;
import dev.bursar.webhook.command.StoredWebhooks;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A feed for each enabled webhook, kept in step with the log. For the dispatching thread only. */
final class Feeds {
    private static final int CHANGES_PER_READ = 500;
    private static final Set<String> CHANGES = Set.copyOf(Arrays.stream(WebhookEvent.class.getPermittedSubclasses())
            .map(type -> type.getAnnotation(EventType.class).value())
            .toList());

    private final Books books;
    private final StoredWebhooks stored;
    private final Map<WebhookId, Feed> byId = new HashMap<>();
    private final int rewinds;
    private long seen;

    Feeds(Books books, StoredWebhooks stored) {
        this.stored = stored;
        this.books = books;
        rewinds = books.log().rewinds();
        seen = books.log().head();

        stored.enabled().forEach(this::load);
    }

    Collection<Feed> all() {
        return byId.values();
    }

    /** The store has lost events since these feeds were loaded, so their positions may be wrong. */
    boolean areOutdated() {
        return rewinds != books.log().rewinds();
    }

    void refresh() {
        while (books.log().lastOf(CHANGES) > seen) {
            EventLog.Slice changes = books.log().read(seen, CHANGES, CHANGES_PER_READ);

            changes.events().forEach(change -> load(new WebhookId(change.stamp().sourceId())));
            seen = changes.end();
        }
        all().removeIf(Feed::isOver);
    }

    /** Writes down the progress of them all, in one commit. */
    void save() {
        Map<WebhookId, Delivery> reports =
                all().stream().filter(feed -> !feed.isSaved()).collect(Collectors.toMap(Feed::id, Feed::delivery));
        if (!reports.isEmpty()) {
            stored.note(reports, rewinds);
            all().forEach(Feed::markSaved);
        }
    }

    private void load(WebhookId id) {
        StoredWebhooks.Stored webhook = stored.get(id);
        Feed feed = byId.get(id);
        if (feed == null) {
            byId.put(
                    id,
                    new Feed(
                            books,
                            last -> stored.disable(id, last, rewinds),
                            webhook.state(),
                            webhook.secrets(),
                            webhook.delivery()));
        } else {
            feed.change(webhook.state(), webhook.secrets());
        }
    }
}
