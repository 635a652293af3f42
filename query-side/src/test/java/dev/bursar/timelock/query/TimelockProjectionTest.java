package dev.bursar.timelock.query;

import static dev.bursar.core.query.QueryFixture.ADA;
import static dev.bursar.core.query.QueryFixture.BEN;
import static dev.bursar.core.query.QueryFixture.EVE;
import static dev.bursar.core.query.QueryFixture.NOW;
import static dev.bursar.core.query.QueryFixture.USD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.QueryFixture;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import dev.bursar.timelock.api.TimeBound;
import dev.bursar.timelock.api.TimelockEvent.TimelockClaimed;
import dev.bursar.timelock.api.TimelockEvent.TimelockCreated;
import dev.bursar.timelock.api.TimelockId;
import dev.bursar.timelock.api.TimelockQuery.GetTimelock;
import dev.bursar.timelock.api.TimelockQuery.ListTimelocks;
import dev.bursar.timelock.api.TimelockStatus;
import dev.bursar.timelock.api.TimelockView;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TimelockProjectionTest {
    @RegisterExtension
    final QueryFixture side = new QueryFixture();

    @Test
    void aClaimEmptiesTheLockAndShowsInEveryClaimantsList() {
        TimelockId id = new TimelockId("t");
        Amount amount = Amount.of(40);
        side.given(
                ADA,
                id,
                new TimelockCreated(
                        ADA,
                        USD,
                        amount,
                        List.of(BEN, EVE),
                        new TimeBound(TimeBound.Kind.After, NOW),
                        Posting.of(ADA.account(), id.account(), USD, amount)));
        assertThat(side.ask(EVE, new GetTimelock(id)).balance()).isEqualTo(amount);

        side.given(BEN, id, new TimelockClaimed(BEN, amount, Posting.of(id.account(), BEN.account(), USD, amount)));

        assertThat(side.list(EVE, new ListTimelocks(ADA, BEN, TimelockStatus.Claimed)))
                .extracting(TimelockView::claimedBy, TimelockView::balance)
                .containsExactly(tuple(BEN, Amount.ZERO));
        assertThat(side.list(EVE, new ListTimelocks(null, null, TimelockStatus.Open)))
                .isEmpty();
        assertThat(side.list(new PartyId("stranger"), new ListTimelocks(ADA, BEN, null)))
                .isEmpty();
        side.assertUnauthorized(new PartyId("stranger"), new GetTimelock(id));
    }
}
