package dev.bursar.timelock.command;

import static dev.bursar.core.api.CommonError.AlreadyExists;
import static dev.bursar.core.api.CommonError.AssetNotFound;
import static dev.bursar.core.api.CommonError.InsufficientFunds;
import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.PartyNotFound;
import static dev.bursar.core.api.CommonError.Unauthorized;
import static dev.bursar.core.command.RuleFixture.THE_ADMIN;
import static dev.bursar.core.command.RuleFixture.USD;
import static dev.bursar.core.command.RuleFixture.usd;
import static dev.bursar.timelock.api.TimelockError.NotReclaimable;
import static dev.bursar.timelock.api.TimelockError.TimeBoundNotMet;
import static dev.bursar.timelock.api.TimelockError.TimelockClosed;
import static dev.bursar.timelock.api.TimelockError.TooManyClaimants;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Limits;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import dev.bursar.timelock.api.TimeBound;
import dev.bursar.timelock.api.TimelockCommand.ClaimTimelock;
import dev.bursar.timelock.api.TimelockCommand.CreateTimelock;
import dev.bursar.timelock.api.TimelockCommand.ReclaimTimelock;
import dev.bursar.timelock.api.TimelockEvent.TimelockClaimed;
import dev.bursar.timelock.api.TimelockEvent.TimelockReclaimed;
import dev.bursar.timelock.api.TimelockId;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimelockTest {
    private static final TimelockId ID = new TimelockId("lock");
    private static final ClaimTimelock CLAIM = new ClaimTimelock(ID);
    private static final ReclaimTimelock RECLAIM = new ReclaimTimelock(ID);

    private final RuleFixture books = new RuleFixture(Timelock.class);
    private final PartyId ada = books.party("ada", 100);
    private final PartyId ben = books.party("ben", 0);

    @Test
    void creationIsCheckedInOrderWithFundsLast() {
        PartyId ghost = new PartyId("ghost");
        List<PartyId> eleven = Collections.nCopies(11, ghost);
        TimeBound lapsed = before(-1);
        books.refuses(ada, new CreateTimelock(ID, new AssetId("XXX"), Amount.ZERO, eleven, lapsed), AssetNotFound);
        books.refuses(ada, create(0, eleven, lapsed), InvalidAmount);
        books.refuses(ada, create(101, eleven, lapsed), TooManyClaimants);
        books.refuses(ada, create(101, List.of(ghost, ghost), lapsed), InvalidValue);
        books.refuses(ada, create(101, List.of(), before(0)), InvalidValue);
        books.refuses(ada, create(101, List.of(ben, ghost), lapsed), PartyNotFound);
        books.refuses(ada, create(101, List.of(ben), lapsed), InvalidValue);
        books.refuses(ada, create(101, List.of(ben), before(0)), InsufficientFunds);
    }

    @Test
    void aDeadlineIncludesItsSecondAndTheMoneyGoesBackOnceAfterIt() {
        books.given(ada, create(100, List.of(ben), before(10)));
        books.after(10).refuses(ada, RECLAIM, NotReclaimable);
        books.after(1).refuses(ben, CLAIM, TimeBoundNotMet);
        books.refuses(THE_ADMIN, RECLAIM, Unauthorized);

        books.when(ada, RECLAIM)
                .expectEvents(new TimelockReclaimed(ada, Amount.of(100), usd(ID.account(), ada.account(), 100)));
        books.refuses(ada, RECLAIM, TimelockClosed);
        books.refuses(ben, CLAIM, TimelockClosed);
        books.refuses(ada, create(100, List.of(ben), before(10)), AlreadyExists);
    }

    @Test
    void anAfterBoundMayBePastAndTheDepositorMayClaimButNeverReclaim() {
        books.given(ada, create(100, List.of(ben, ada), new TimeBound(TimeBound.Kind.After, Limits.FIRST_TIME)));
        books.refuses(ada, RECLAIM, NotReclaimable);

        books.when(ada, CLAIM)
                .expectEvents(new TimelockClaimed(ada, Amount.of(100), usd(ID.account(), ada.account(), 100)));
        books.refuses(ben, CLAIM, TimelockClosed);
    }

    private TimeBound before(long seconds) {
        return new TimeBound(TimeBound.Kind.Before, books.now().plusSeconds(seconds));
    }

    private static CreateTimelock create(long amount, List<PartyId> claimants, TimeBound bound) {
        return new CreateTimelock(ID, USD, Amount.of(amount), claimants, bound);
    }
}
