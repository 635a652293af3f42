package dev.bursar.hold.command;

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
import static dev.bursar.hold.api.HoldError.HoldClosed;
import static dev.bursar.hold.api.HoldError.HoldExpired;
import static dev.bursar.hold.api.HoldError.HoldNotExpired;

import dev.bursar.core.api.Amount;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.hold.api.HoldCommand.CaptureHold;
import dev.bursar.hold.api.HoldCommand.PlaceHold;
import dev.bursar.hold.api.HoldCommand.ReleaseHold;
import dev.bursar.hold.api.HoldEvent.HoldCaptured;
import dev.bursar.hold.api.HoldEvent.HoldPlaced;
import dev.bursar.hold.api.HoldEvent.HoldReleased;
import dev.bursar.hold.api.HoldId;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.command.Erasures;
import org.junit.jupiter.api.Test;

class HoldTest {
    private static final HoldId ID = new HoldId("h");
    private static final ReleaseHold RELEASE = new ReleaseHold(ID);
    private static final CaptureHold CAPTURE_ALL = new CaptureHold(ID, null, true);

    private final RuleFixture books = new RuleFixture(Hold.class);
    private final PartyId ada = books.party("ada", 100);
    private final PartyId shop = books.party("shop", 0);

    @Test
    void placingIsCheckedInOrderWithFundsLast() {
        AssetId unknown = new AssetId("XXX");
        PlaceHold allWrong = new PlaceHold(ID, new PartyId("ghost"), unknown, Amount.ZERO, books.now(), null);
        books.refuses(ada, allWrong, PartyNotFound);
        books.refuses(ada, new PlaceHold(ID, ada, unknown, Amount.ZERO, books.now(), null), InvalidValue);
        books.refuses(ada, new PlaceHold(ID, shop, unknown, Amount.ZERO, books.now(), null), AssetNotFound);
        books.refuses(ada, place(0, 0), InvalidAmount);
        books.refuses(ada, place(101, 0), InvalidValue);
        books.refuses(ada, place(101, 1), InsufficientFunds);

        books.when(ada, place(100, 1))
                .expectEvents(new HoldPlaced(
                        ada,
                        shop,
                        USD,
                        Amount.of(100),
                        books.now().plusSeconds(1),
                        "Room 4",
                        usd(ada.account(), ID.account(), 100)));
        books.refuses(ada, allWrong, AlreadyExists);
    }

    @Test
    void aFinalCaptureGivesTheRestBack() {
        books.given(ada, place(100, 10));
        books.refuses(ada, CAPTURE_ALL, Unauthorized);
        books.when(shop, capture(30, false)).expectEvents(captured(30));
        books.refuses(shop, capture(0, true), InvalidAmount);
        books.refuses(shop, capture(71, true), InvalidAmount);

        books.when(shop, capture(20, true)).expectEvents(captured(20), released(50));
        books.refuses(shop, capture(0, true), HoldClosed);
        books.refuses(ada, RELEASE, HoldClosed);
    }

    @Test
    void takingAllThatIsLeftClosesItWithoutARelease() {
        books.given(ada, place(100, 10)).given(shop, capture(1, false));

        books.after(9).when(shop, CAPTURE_ALL).expectEvents(captured(99));
        books.after(1).refuses(shop, CAPTURE_ALL, HoldClosed);
    }

    @Test
    void thePayeeMayReleaseAtAnyTime() {
        books.given(ada, place(100, 10));
        books.refuses(THE_ADMIN, RELEASE, Unauthorized);

        books.when(shop, RELEASE).expectEvents(released(100));
    }

    @Test
    void fromItsExpiryItIsThePayersAgain() {
        books.given(ada, place(100, 10)).given(shop, capture(30, false));
        books.after(9).refuses(ada, RELEASE, HoldNotExpired);
        books.after(1).refuses(shop, capture(0, true), HoldExpired);

        books.when(ada, RELEASE).expectEvents(released(70));
    }

    @Test
    void aSweepReleasesOnlyWhatHasExpired() {
        books.given(ada, place(100, 10));
        books.refuses(PartyId.SYSTEM, CAPTURE_ALL, Unauthorized);
        books.after(9).refuses(PartyId.SYSTEM, RELEASE, HoldNotExpired);

        books.after(1).when(PartyId.SYSTEM, RELEASE).expectEvents(released(100));
    }

    @Test
    void neitherPartyIsErasedUntilItIsClosed() {
        Erasures erasures = new Erasures(books);
        books.given(ada, place(100, 10));

        erasures.refused(ada, "is the payer of hold:h, which holds USD");
        erasures.refused(shop, "is the payee of hold:h, which holds USD");
        books.given(shop, CAPTURE_ALL);
        erasures.succeed(ada, shop);
    }

    private PlaceHold place(long amount, long seconds) {
        return new PlaceHold(ID, shop, USD, Amount.of(amount), books.now().plusSeconds(seconds), "Room 4");
    }

    private static CaptureHold capture(long amount, boolean isFinal) {
        return new CaptureHold(ID, Amount.of(amount), isFinal);
    }

    private HoldCaptured captured(long amount) {
        return new HoldCaptured(Amount.of(amount), usd(ID.account(), shop.account(), amount));
    }

    private HoldReleased released(long amount) {
        return new HoldReleased(Amount.of(amount), usd(ID.account(), ada.account(), amount));
    }
}
