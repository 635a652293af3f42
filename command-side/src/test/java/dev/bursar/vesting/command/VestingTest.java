package dev.bursar.vesting.command;

import static dev.bursar.core.api.CommonError.AlreadyExists;
import static dev.bursar.core.api.CommonError.AssetNotFound;
import static dev.bursar.core.api.CommonError.InsufficientFunds;
import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.CommonError.PartyNotFound;
import static dev.bursar.core.api.CommonError.Unauthorized;
import static dev.bursar.core.command.RuleFixture.THE_ADMIN;
import static dev.bursar.core.command.RuleFixture.USD;
import static dev.bursar.core.command.RuleFixture.usd;
import static dev.bursar.vesting.api.VestingError.AmendmentNotAllowed;
import static dev.bursar.vesting.api.VestingError.CancelNotAllowed;
import static dev.bursar.vesting.api.VestingError.InvalidCliff;
import static dev.bursar.vesting.api.VestingError.InvalidDuration;
import static dev.bursar.vesting.api.VestingError.NothingToClaim;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Limits;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import dev.bursar.vesting.api.VestingCommand.AmendVesting;
import dev.bursar.vesting.api.VestingCommand.CancelVesting;
import dev.bursar.vesting.api.VestingCommand.ClaimVesting;
import dev.bursar.vesting.api.VestingCommand.CreateVesting;
import dev.bursar.vesting.api.VestingEvent.VestingAmended;
import dev.bursar.vesting.api.VestingEvent.VestingCancelled;
import dev.bursar.vesting.api.VestingId;
import dev.bursar.vesting.api.VestingResult.VestingPayout;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;

class VestingTest {
    private static final VestingId ID = new VestingId("grant");
    private static final VestingId OTHER = new VestingId("other");
    private static final ClaimVesting CLAIM = new ClaimVesting(ID);
    private static final CancelVesting CANCEL = new CancelVesting(ID);

    private final RuleFixture books = new RuleFixture(Vesting.class);
    private final PartyId ada = books.party("ada", 2000);
    private final PartyId ben = books.party("ben", 0);
    private final Instant start = books.now();

    VestingTest() {
        books.given(ada, create(ID, ben, USD, 1200, 1200, 300));
    }

    @Test
    void creationIsCheckedInOrderWithFundsLast() {
        PartyId ghost = new PartyId("ghost");
        AssetId unknown = new AssetId("XXX");
        books.refuses(ada, create(ID, ghost, unknown, 0, 0, -1), AlreadyExists);
        books.refuses(ada, create(OTHER, ghost, unknown, 0, 0, -1), PartyNotFound);
        books.refuses(ada, create(OTHER, ben, unknown, 0, 0, -1), AssetNotFound);
        books.refuses(ada, create(OTHER, ben, USD, 0, 0, -1), InvalidAmount);
        books.refuses(ada, create(OTHER, ben, USD, 801, 0, -1), InvalidDuration);
        books.refuses(ada, create(OTHER, ben, USD, 801, 1, -1), InvalidCliff);
        books.refuses(ada, create(OTHER, ben, USD, 801, 1, 1), InsufficientFunds);
    }

    @Test
    void aScheduleEndsByTheLastSecondOfTheYear9999() {
        long longest = start.until(Limits.LAST_TIME, ChronoUnit.SECONDS);
        books.refuses(ada, create(OTHER, ben, USD, 1, longest + 1, 0), InvalidDuration);
        books.refuses(ada, create(OTHER, ben, USD, 1, Long.MAX_VALUE, 0), InvalidDuration);
        books.refuses(ada, create(OTHER, ben, USD, 1, longest, Long.MAX_VALUE), InvalidCliff);
        books.refuses(ada, new AmendVesting(ID, null, Limits.LAST_TIME, null, null), InvalidDuration);
        books.given(ada, create(OTHER, ben, USD, 1, longest, longest));
    }

    @Test
    void aRefundIsTheTotalLessWhatHasVested() {
        books.after(400)
                .given(ben, CLAIM)
                .after(300)
                .when(ada, CANCEL)
                .expectEvents(new VestingCancelled(
                        ada,
                        ben,
                        USD,
                        Amount.of(700),
                        Amount.of(500),
                        start.plusSeconds(700),
                        usd(ID.account(), ada.account(), 500)));
        books.refuses(ada, CANCEL, CancelNotAllowed);
        books.refuses(ada, total(0), AmendmentNotAllowed);
        books.after(5000).when(ben, CLAIM).expectResultMessagePayload(new VestingPayout(Amount.of(300)));
    }

    @Test
    void cancellingAfterTheEndMovesNothing() {
        books.after(1200)
                .when(ada, CANCEL)
                .expectEvents(new VestingCancelled(
                        ada, ben, USD, Amount.of(1200), Amount.ZERO, start.plusSeconds(1200), List.of()));
    }

    @Test
    void aLongerDurationHoldsWhatHasVestedUntilTheNewCurvePassesIt() {
        books.after(600)
                .when(ada, new AmendVesting(ID, null, null, null, 2400L))
                .expectEvents(new VestingAmended(
                        ada,
                        ben,
                        USD,
                        Amount.of(1200),
                        start,
                        start.plusSeconds(300),
                        start.plusSeconds(2400),
                        Amount.of(600),
                        List.of()));
        books.when(ben, CLAIM).expectResultMessagePayload(new VestingPayout(Amount.of(600)));
        books.after(600).refuses(ben, CLAIM, NothingToClaim);
        books.after(600).when(ben, CLAIM).expectResultMessagePayload(new VestingPayout(Amount.of(300)));
    }

    @Test
    void theTotalMovesBetweenWhatHasVestedAndWhatTheGrantorCanPay() {
        books.after(600).refuses(ada, total(599), InvalidAmount);
        books.refuses(ada, total(2001), InsufficientFunds);
        books.when(ada, total(1200)).expectSuccessfulHandlerExecution().expectNoEvents();
        books.given(ada, total(600));
        assertThat(books.balance(ada.account())).isEqualTo(Amount.of(1400));
    }

    @Test
    void eachSideHasItsOwnCommandsAndTheAdminHasNone() {
        books.after(600).refuses(ada, CLAIM, Unauthorized);
        books.refuses(THE_ADMIN, CLAIM, Unauthorized);
        for (PartyId sender : List.of(ben, THE_ADMIN)) {
            books.refuses(sender, total(700), Unauthorized);
            books.refuses(sender, CANCEL, Unauthorized);
        }
    }

    private static CreateVesting create(
            VestingId id, PartyId to, AssetId asset, long total, long duration, long cliff) {
        return new CreateVesting(id, to, asset, Amount.of(total), duration, null, cliff);
    }

    private static AmendVesting total(long total) {
        return new AmendVesting(ID, Amount.of(total), null, null, null);
    }
}
