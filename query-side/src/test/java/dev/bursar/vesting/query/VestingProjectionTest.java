package dev.bursar.vesting.query;

import static dev.bursar.core.query.QueryFixture.ADMIN;
import static dev.bursar.core.query.QueryFixture.NOW;
import static dev.bursar.core.query.QueryFixture.USD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.query.QueryFixture;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.LedgerQuery.GetAccount;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import dev.bursar.vesting.api.VestingEvent.VestingCancelled;
import dev.bursar.vesting.api.VestingEvent.VestingClaimed;
import dev.bursar.vesting.api.VestingEvent.VestingCreated;
import dev.bursar.vesting.api.VestingId;
import dev.bursar.vesting.api.VestingQuery.GetVesting;
import dev.bursar.vesting.api.VestingQuery.ListVestings;
import dev.bursar.vesting.api.VestingStatus;
import dev.bursar.vesting.api.VestingView;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class VestingProjectionTest {
    @RegisterExtension
    final QueryFixture side = new QueryFixture();

    private static final PartyId A = new PartyId("a");
    private static final PartyId B = new PartyId("b");
    private static final PartyId C = new PartyId("c");

    @Test
    void aPartyReadsWhatItGrantsAndWhatItEarnsOnceEachInOrder() {
        for (String id : List.of("ab1", "ab2", "ab3", "bc4", "ba5", "aa6", "ca7", "cb8", "ac9")) {
            grant(new VestingId(id), new PartyId(id.substring(0, 1)), new PartyId(id.substring(1, 2)));
        }
        side.given(
                B, new VestingId("ba5"), new VestingCancelled(B, A, USD, Amount.of(30), Amount.of(60), NOW, List.of()));

        assertThat(ids(A, new ListVestings(null, null, null)))
                .containsExactly("ab1", "ab2", "ab3", "ba5", "aa6", "ca7", "ac9");
        assertThat(ids(A, new ListVestings(null, C, null))).containsExactly("ac9");
        assertThat(ids(A, new ListVestings(B, null, VestingStatus.Cancelled))).containsExactly("ba5");
        assertThat(ids(ADMIN, new ListVestings(null, null, null))).hasSize(9);
        assertThat(side.balance(B, new Account("vesting:ab1"))).isEqualTo(Amount.of(90));
        side.assertUnauthorized(C, new GetAccount(new Account("vesting:ab1"), null));
    }

    @Test
    void whatHasVestedFollowsTheClockLessWhatWasClaimed() {
        VestingId id = new VestingId("v");
        grant(id, A, B);
        side.given(B, id, new VestingClaimed(A, B, USD, Amount.of(10), List.of()));

        assertThat(side.ask(B, new GetVesting(id)))
                .extracting(VestingView::vested, VestingView::claimable)
                .containsExactly(Amount.of(30), Amount.of(20));
    }

    /** 90, of which a third has vested. */
    private void grant(VestingId id, PartyId grantor, PartyId beneficiary) {
        Instant start = NOW.minusSeconds(3);
        side.given(
                grantor,
                id,
                new VestingCreated(
                        grantor,
                        beneficiary,
                        USD,
                        Amount.of(90),
                        start,
                        start,
                        start.plusSeconds(9),
                        Posting.of(grantor.account(), id.account(), USD, Amount.of(90))));
    }

    private List<String> ids(PartyId reader, ListVestings query) {
        return side.list(reader, query).stream().map(view -> view.id().value()).toList();
    }
}
