package dev.bursar.feed.console;

import dev.bursar.core.api.Page;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.feed.api.CloudEvent;

/** All that the visitor may know of, the newest first. Its first page keeps itself up to date. */
final class EventListPage {
    static final String LIVE = "/events/live";
    private static final int ROWS = 25;

    private final Visit visit;
    private final EventFilterForm filters;

    EventListPage(Visit visit) {
        this.visit = visit;
        filters = new EventFilterForm(visit);
    }

    Screen screen() {
        Card list = list();
        return new Screen("Activity")
                .state(
                        visit.readsEverything()
                                ? "Everything that has happened, the newest first. Nothing here is ever changed or removed."
                                : "What you did, and what happened to your money and your contracts, the newest first.")
                .add(new Card("", filters.form()))
                .add(list);
    }

    Screen fragment() {
        return new Screen("Activity").add(list());
    }

    private Card list() {
        return filters.answer(this::card).orElseGet(() -> new Card(""));
    }

    private Card card(Lookup<CloudEvent> events) {
        String cursor = visit.parameter("cursor");
        Page<CloudEvent> page = events.with("cursor", cursor).page(ROWS);
        Timeline timeline = new Timeline(visit);
        Card card = new Card(
                        cursor.isEmpty() ? "Latest events" : "Earlier events",
                        DataTable.of(page.items().stream().map(timeline::read).toList())
                                .column(
                                        "What happened",
                                        event -> withKind(timeline.inWords(event), timeline.titleOf(event.data())))
                                .column(
                                        "Of",
                                        event -> new EventSubjects(visit)
                                                .nameOf(event.stamp().source()))
                                .column("By", event -> timeline.actor(event.stamp()))
                                .column(
                                        "When",
                                        event -> visit.show().time(event.stamp().time()))
                                .ifEmpty(
                                        filters.isUsed()
                                                ? "Nothing matches these filters."
                                                : "Nothing has happened yet."))
                .footer(Action.link("Latest", "/events").with(filters.typed()).onlyIf(!cursor.isEmpty()))
                .footer(Action.link("Earlier", "/events")
                        .with(filters.typed())
                        .with("cursor", page.nextCursor())
                        .onlyIf(page.nextCursor() != null))
                .footer(events.download().onlyIf(!page.items().isEmpty()));
        return cursor.isEmpty() ? card.live(Address.of(LIVE, filters.typed())) : card;
    }

    /** The kind is what the filter takes. */
    private static Shown withKind(Shown sentence, String kind) {
        return sentence.text().equals(kind) ? sentence : sentence.withNote(kind);
    }
}
