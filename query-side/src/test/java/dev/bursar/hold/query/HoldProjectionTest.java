package dev.bursar.hold.query;

import static dev.bursar.core.query.QueryFixture.ADA;
import static dev.bursar.core.query.QueryFixture.ADMIN;
import static dev.bursar.core.query.QueryFixture.BEN;
import static dev.bursar.core.query.QueryFixture.EVE;
import static dev.bursar.core.query.QueryFixture.NOW;
import static dev.bursar.core.query.QueryFixture.USD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.Query;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.QueryFixture;
import dev.bursar.core.query.Views;
import dev.bursar.governance.api.EmergencyEvent.AccountRestored;
import dev.bursar.governance.api.EmergencyEvent.EmergencyWithdrawalExecuted;
import dev.bursar.hold.api.HoldCommand.ReleaseHold;
import dev.bursar.hold.api.HoldEvent.HoldCaptured;
import dev.bursar.hold.api.HoldEvent.HoldPlaced;
import dev.bursar.hold.api.HoldEvent.HoldReleased;
import dev.bursar.hold.api.HoldId;
import dev.bursar.hold.api.HoldQuery.GetHold;
import dev.bursar.hold.api.HoldQuery.ListHolds;
import dev.bursar.hold.api.HoldStatus;
import dev.bursar.hold.api.HoldView;
import dev.bursar.ledger.api.LedgerQuery.GetAccount;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import dev.bursar.position.api.PartyPosition;
import dev.bursar.position.query.PositionSource;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HoldProjectionTest {
    @RegisterExtension
    final QueryFixture side = new QueryFixture(Probe.class);

    /** What a sweep and the list of positions are told. */
    record Told(List<Command> due, List<PartyPosition> positions) {}

    record Ask(int limit, long from) implements Query<Told> {}

    static final class Probe {
        @QueryHandler
        Told handle(Ask query, Reader reader, Views views) {
            return new Told(
                    new HoldDueWork().due(reader.now(), query.limit(), views).toList(),
                    new HoldPositions()
                            .positionsOf(reader.party(), query.from(), reader.now(), views)
                            .map(PositionSource.Placed::position)
                            .toList());
        }
    }

    @Test
    void itIsOpenUntilNothingIsLeft() {
        HoldId id = place("h", ADA, BEN, 60);
        capture(id, 10);
        capture(id, 20);
        assertThat(side.ask(ADA, new GetHold(id))).isEqualTo(view(id, 0, HoldStatus.Open));

        side.given(
                BEN, id, new HoldReleased(Amount.of(70), Posting.of(id.account(), ADA.account(), USD, Amount.of(70))));

        assertThat(side.ask(BEN, new GetHold(id))).isEqualTo(view(id, 70, HoldStatus.Closed));
        side.assertUnauthorized(EVE, new GetHold(id));
        side.assertUnauthorized(EVE, new GetAccount(id.account(), null));
    }

    @Test
    void aListHasTheReadersOwnInOrder() {
        capture(place("a", ADA, BEN, 60), 100);
        place("b", BEN, EVE, 60);
        place("c", EVE, ADA, 60);
        place("d", ADA, BEN, 60);

        assertThat(ids(ADA, new ListHolds(null, null, null))).containsExactly("a", "c", "d");
        assertThat(ids(ADA, new ListHolds(HoldStatus.Open, null, BEN))).containsExactly("d");
        assertThat(ids(EVE, new ListHolds(null, ADA, null))).isEmpty();
        assertThat(ids(ADMIN, new ListHolds(null, ADA, BEN))).containsExactly("a", "d");
        assertThat(ids(ADMIN, new ListHolds(HoldStatus.Closed, null, null))).containsExactly("a");
    }

    @Test
    void whatIsLeftIsThePayersAndFallsDueAtItsExpiry() {
        capture(place("closed", ADA, BEN, -9), 100);
        place("live", ADA, BEN, 1);
        HoldId expired = place("expired", ADA, BEN, 0);
        capture(expired, 30);

        Told told = side.ask(ADA, new Ask(10, 0));
        assertThat(told.due()).containsExactly(new ReleaseHold(expired));
        assertThat(told.positions()).containsExactly(position("live", 100, 0), position("expired", 70, 70));
        assertThat(side.ask(ADA, new Ask(10, 1_000)).positions()).isEmpty();
        assertThat(side.ask(BEN, new Ask(10, 0)).positions()).isEmpty();
    }

    @Test
    void oneWithAShortfallIsNeitherDueNorAvailableUntilItIsRestored() {
        HoldId drained = place("drained", ADA, BEN, -9);
        HoldId whole = place("whole", EVE, BEN, 0);
        Amount one = Amount.of(1);
        side.given(
                ADMIN,
                drained,
                new EmergencyWithdrawalExecuted(
                        1,
                        drained.account(),
                        USD,
                        one,
                        EVE,
                        one,
                        Posting.of(drained.account(), EVE.account(), USD, one)));
        assertThat(side.ask(ADA, new Ask(1, 0)))
                .isEqualTo(new Told(List.of(new ReleaseHold(whole)), List.of(position("drained", 100, 0))));

        side.given(
                EVE,
                drained,
                new AccountRestored(
                        drained.account(),
                        USD,
                        one,
                        Amount.ZERO,
                        Posting.of(EVE.account(), drained.account(), USD, one)));

        assertThat(side.ask(ADA, new Ask(1, 0)))
                .isEqualTo(new Told(List.of(new ReleaseHold(drained)), List.of(position("drained", 100, 100))));
    }

    private HoldId place(String name, PartyId payer, PartyId payee, long seconds) {
        HoldId id = new HoldId(name);
        Amount amount = Amount.of(100);
        side.given(
                payer,
                id,
                new HoldPlaced(
                        payer,
                        payee,
                        USD,
                        amount,
                        NOW.plusSeconds(seconds),
                        "Room 4",
                        Posting.of(payer.account(), id.account(), USD, amount)));
        return id;
    }

    private void capture(HoldId id, long amount) {
        side.given(
                BEN,
                id,
                new HoldCaptured(Amount.of(amount), Posting.of(id.account(), BEN.account(), USD, Amount.of(amount))));
    }

    private List<String> ids(PartyId reader, ListHolds query) {
        return side.list(reader, query).stream().map(hold -> hold.id().value()).toList();
    }

    private static HoldView view(HoldId id, long released, HoldStatus status) {
        return new HoldView(
                id,
                ADA,
                BEN,
                USD,
                Amount.of(100),
                Amount.of(30),
                Amount.of(released),
                status,
                NOW.plusSeconds(60),
                "Room 4");
    }

    private static PartyPosition position(String id, long amount, long available) {
        return new PartyPosition("hold", id, USD, Amount.of(amount), Amount.of(available));
    }
}
