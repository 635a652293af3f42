package dev.bursar.feed.query;

import static dev.bursar.core.query.QueryFixture.ADA;
import static dev.bursar.core.query.QueryFixture.ADMIN;
import static dev.bursar.core.query.QueryFixture.BEN;
import static dev.bursar.core.query.QueryFixture.EVE;
import static dev.bursar.core.query.QueryFixture.NOW;
import static dev.bursar.core.query.QueryFixture.readerOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.QueryFixture;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.feed.api.EventQuery.ListEvents;
import dev.bursar.party.api.PartyEvent.AgentSet;
import dev.bursar.party.api.PartyId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class NewestEventsTest {
    @RegisterExtension
    final QueryFixture side = new QueryFixture();

    @Test
    void aListFromItsEndIsTheSameListTurnedRound() {
        List<PartyId> parties = List.of(ADA, BEN);
        var random = new Random(7);
        for (int count = 0; count < 130; count++) {
            PartyId party = parties.get(random.nextInt(2));
            side.given(
                    random.nextBoolean() ? ADMIN : party, party, new AgentSet(party, party.equals(ADA) ? EVE : null));
            if (random.nextInt(3) > 0) {
                // A query ends the slice, so the index gets runs of many lengths.
                side.ask(ADMIN, list(0, null, null, null));
            }
        }
        List<String> type = List.of(EventCatalog.typeOf(AgentSet.class).value());

        for (Reader reader : List.of(readerOf(ADMIN), readerOf(ADA), Reader.customersOf(EVE, NOW))) {
            for (ListEvents query : List.of(
                    list(0, null, null, null), list(40, type, "/parties", null), list(0, null, ADA.source(), ADMIN))) {
                List<CloudEvent> expected = new ArrayList<>(side.list(reader, query, false));
                Collections.reverse(expected);
                assertThat(side.list(reader, query, true))
                        .hasSizeGreaterThan(10)
                        .isEqualTo(expected);
            }
        }
    }

    private static ListEvents list(long after, List<String> type, String source, PartyId actor) {
        return new ListEvents(after, type, source, actor, null, null, false);
    }
}
