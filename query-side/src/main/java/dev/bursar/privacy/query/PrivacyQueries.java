package dev.bursar.privacy.query;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Page;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.PersonalValues.Held;
import dev.bursar.core.log.PersonalValues.Reference;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.query.PartyQueries;
import dev.bursar.privacy.api.PersonalDatum;
import dev.bursar.privacy.api.PrivacyQuery.ListPersonalData;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class PrivacyQueries {
    /** More than an event has personal fields, so that a value's place follows from its position and its number. */
    private static final int PLACES_PER_EVENT = 100;

    private record Placed(long place, Reference reference, boolean sealed) {}

    @QueryHandler
    Page<PersonalDatum> handle(
            ListPersonalData query, Reader reader, Views views, Paging paging, EventLog log, PersonalEvents events) {
        PartyQueries.requireOwn(query.id(), reader, views);
        long after = Math.max(0, requireNonNullElse(paging.afterNumber(), 0L));
        Stream<Placed> following = heldFrom(after / PLACES_PER_EVENT, query.id(), paging.limit() + 2, events)
                .filter(held -> held.position() <= log.head())
                .flatMap(held -> placed(
                        held,
                        events.referencesIn(log.lines(List.of(held.position())).get(0), reader.readsEverything())))
                .filter(value -> value.place() > after);
        Page<Placed> page = paging.page(following, Placed::place);
        Map<Reference, String> opened = events.values()
                .open(page.items().stream().map(Placed::reference).toList());
        return page.map(value -> new PersonalDatum(
                value.reference().position(),
                value.reference().field(),
                opened.get(value.reference()),
                value.sealed()));
    }

    /** Fetched a few at a time, since some events have nothing to show this reader. */
    private static Stream<Held> heldFrom(long position, PartyId party, int few, PersonalEvents events) {
        return Stream.iterate(
                        events.values().heldAbout(party, position, few),
                        page -> !page.isEmpty(),
                        page -> page.size() < few
                                ? List.of()
                                : events.values()
                                        .heldAbout(party, page.get(few - 1).position() + 1, few))
                .flatMap(List::stream);
    }

    private static Stream<Placed> placed(Held event, List<Reference> references) {
        return IntStream.range(0, references.size())
                .mapToObj(index ->
                        new Placed(event.position() * PLACES_PER_EVENT + index, references.get(index), event.sealed()));
    }
}
