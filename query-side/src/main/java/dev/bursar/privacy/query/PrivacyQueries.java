package dev.bursar.privacy.query;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Page;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.PersonalValues.Held;
import dev.bursar.core.log.PersonalValues.Reference;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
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
        // The first event may have been used up by the last page, and one more shows whether a page follows.
        Stream<Placed> following =
                events.values().heldAbout(query.id(), after / PLACES_PER_EVENT, paging.limit() + 2).stream()
                        .filter(held -> held.position() <= log.head())
                        .flatMap(held -> placed(
                                held,
                                events.referencesIn(
                                        log.lines(List.of(held.position())).get(0))))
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

    private static Stream<Placed> placed(Held event, List<Reference> references) {
        return IntStream.range(0, references.size())
                .mapToObj(index ->
                        new Placed(event.position() * PLACES_PER_EVENT + index, references.get(index), event.sealed()));
    }
}
