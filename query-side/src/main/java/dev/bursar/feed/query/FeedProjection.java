package dev.bursar.feed.query;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.Id;
import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.catalog.Shape;
import dev.bursar.core.catalog.Shapes;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.projection.Checkpoint;
import dev.bursar.core.query.table.Rows;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.axonframework.config.ProcessingGroup;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
@ProcessingGroup(FeedReadModel.NAME)
final class FeedProjection {
    private static final int SOURCES_PER_LOOK_UP = 500;

    private static final ClassValue<String> TYPE_TOPICS = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> event) {
            return Topics.type(
                    EventCatalog.typeOf(event.asSubclass(Event.class)).value());
        }
    };

    private final Rows rows;
    private final List<Audience> audiences;
    private final Map<String, PositionList> batch = new HashMap<>();
    private final Map<String, PositionList> bySource = new HashMap<>();

    FeedProjection(Rows rows, List<Audience> audiences) {
        this.rows = rows;
        this.audiences = audiences;
        rows.onForget(TopicRow.class, this::forget);
    }

    @EventHandler
    void on(Event event, Stamp stamp) {
        Caller caller = stamp.caller();
        List<String> topics = new ArrayList<>();
        if (caller.via() != null) {
            topics.add(Topics.reader(caller.via()));
        }
        Shapes.forEachId(event, Shape.Field::namesReaders, id -> {
            Id named = id instanceof Account account ? ownerOf(account) : id;
            if (named instanceof PartyId party) {
                topics.add(Topics.reader(party));
            }
        });
        if (event instanceof MovesMoney e) {
            for (Posting posting : e.postings()) {
                if (isForTreasurers(posting.from()) || isForTreasurers(posting.to())) {
                    topics.add(Topics.treasurers());
                }
            }
        }
        Readership readers = new Readership(rows, topics);
        audiences.forEach(audience -> audience.on(event, stamp, readers));
        topics.removeIf(Topics.reader(caller.party())::equals);
        topics.add(Topics.actor(caller.party()));
        topics.add(TYPE_TOPICS.get(event.getClass()));
        topics.add(Topics.collection(stamp.source()));
        topics.forEach(
                topic -> batch.computeIfAbsent(topic, any -> new PositionList()).add(stamp.position()));
        bySource.computeIfAbsent(stamp.source(), any -> new PositionList()).add(stamp.position());
    }

    @EventHandler
    void on(Checkpoint end) {
        long sliceStart =
                bySource.values().stream().mapToLong(PositionList::first).min().orElse(0);
        addFollowedSources();
        batch.forEach((topic, positions) -> {
            for (int from = 0; from < positions.size(); from += TopicRow.MOST_POSITIONS) {
                rows.append(TopicRow.of(topic, positions.run(from, TopicRow.MOST_POSITIONS), sliceStart));
            }
        });
        forget();
    }

    /** An agent cannot ask the log for each source that a customer follows, so those get a topic. */
    private void addFollowedSources() {
        List<String> groups =
                bySource.keySet().stream().map(MemberRow::followersOf).toList();
        for (int from = 0; from < groups.size(); from += SOURCES_PER_LOOK_UP) {
            rows.from(MemberRow.class)
                    .where(MemberRow::audience)
                    .isAmong(groups.subList(from, Math.min(groups.size(), from + SOURCES_PER_LOOK_UP)))
                    .unordered()
                    .forEach(follower -> batch.put(
                            Topics.audience(follower.audience()),
                            requireNonNull(bySource.get(follower.wholeSource()))));
        }
    }

    private void forget() {
        batch.clear();
        bySource.clear();
    }

    private static @Nullable PartyId ownerOf(Account account) {
        return account.party() != null ? account.party() : account.debtor();
    }

    private static boolean isForTreasurers(Account account) {
        return account.party() != null || account.isOutside() || account.equals(Account.TREASURY);
    }
}
