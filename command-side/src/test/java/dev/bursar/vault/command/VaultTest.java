package dev.bursar.vault.command;

import static dev.bursar.core.api.CommonError.AlreadyExists;
import static dev.bursar.core.api.CommonError.AssetNotFound;
import static dev.bursar.core.api.CommonError.InsufficientFunds;
import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.Overflow;
import static dev.bursar.core.api.CommonError.PartyNotFound;
import static dev.bursar.core.api.CommonError.Unauthorized;
import static dev.bursar.core.command.RuleFixture.THE_ADMIN;
import static dev.bursar.core.command.RuleFixture.USD;
import static dev.bursar.core.command.RuleFixture.usd;
import static dev.bursar.vault.api.VaultError.AlreadyRefunded;
import static dev.bursar.vault.api.VaultError.AssetMismatch;
import static dev.bursar.vault.api.VaultError.DuplicateRequestId;
import static dev.bursar.vault.api.VaultError.LimitReached;
import static dev.bursar.vault.api.VaultError.MetadataNotFound;
import static dev.bursar.vault.api.VaultError.MetadataTooLarge;
import static dev.bursar.vault.api.VaultError.PriceNotSet;
import static dev.bursar.vault.api.VaultError.RevenuePoolNotFound;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.Label;
import dev.bursar.core.api.Limits;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.LedgerCommand.RegisterAsset;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.RevenuePoolCommand.CreateRevenuePool;
import dev.bursar.vault.api.RevenuePoolCommand.DistributeRevenue;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.VaultCommand.ChargeCalls;
import dev.bursar.vault.api.VaultCommand.CreateVault;
import dev.bursar.vault.api.VaultCommand.Deduct;
import dev.bursar.vault.api.VaultCommand.DepositToVault;
import dev.bursar.vault.api.VaultCommand.RefundRequest;
import dev.bursar.vault.api.VaultCommand.ReleaseVaultReserve;
import dev.bursar.vault.api.VaultCommand.ReserveForRequest;
import dev.bursar.vault.api.VaultCommand.ResetApiCounter;
import dev.bursar.vault.api.VaultCommand.SetAllowedDepositor;
import dev.bursar.vault.api.VaultCommand.SetApiPrice;
import dev.bursar.vault.api.VaultCommand.SetApiQuota;
import dev.bursar.vault.api.VaultCommand.SetVaultMetadata;
import dev.bursar.vault.api.VaultCommand.UpdateVaultMetadata;
import dev.bursar.vault.api.VaultCommand.WithdrawFromVault;
import dev.bursar.vault.api.VaultCommand.WithdrawFromVaultTo;
import dev.bursar.vault.api.VaultError;
import dev.bursar.vault.api.VaultEvent.VaultCharged;
import dev.bursar.vault.api.VaultEvent.VaultCreated;
import dev.bursar.vault.api.VaultEvent.VaultRefunded;
import dev.bursar.vault.api.VaultEvent.VaultReserveReleased;
import dev.bursar.vault.api.VaultId;
import dev.bursar.vault.api.VaultResult.RefundedRequest;
import java.util.List;
import org.junit.jupiter.api.Test;

class VaultTest {
    private static final RevenuePoolId POOL = new RevenuePoolId("pool");
    private static final VaultId ID = new VaultId("vault");
    private static final VaultId OTHER = new VaultId("other");
    private static final Label GEO = new Label("geo");
    private static final PartyId GHOST = new PartyId("ghost");
    private static final Amount LARGEST = new Amount(Amount.MAX);

    private final RuleFixture books = new RuleFixture(Vault.class);
    private final PartyId ada = books.party("ada", 1500);
    private final PartyId market = books.party("market", 0);
    private final PartyId backEnd = books.party("back-end", 0);

    VaultTest() {
        books.given(market, new CreateRevenuePool(POOL, USD))
                .given(
                        ada,
                        new CreateVault(ID, USD, POOL, Amount.of(1000)),
                        new SetAllowedDepositor(ID, backEnd),
                        price(10));
    }

    @Test
    void creationIsCheckedInOrderWithFundsLast() {
        AssetId euro = new AssetId("EUR");
        RevenuePoolId missing = new RevenuePoolId("missing");
        Amount negative = Amount.of(-1);
        books.refuses(ada, new CreateVault(ID, euro, missing, negative), AlreadyExists);
        books.refuses(ada, new CreateVault(OTHER, euro, missing, negative), AssetNotFound);
        books.given(THE_ADMIN, new RegisterAsset(euro, 2));
        books.refuses(ada, new CreateVault(OTHER, euro, missing, negative), RevenuePoolNotFound);
        books.refuses(ada, new CreateVault(OTHER, euro, POOL, negative), AssetMismatch);
        books.refuses(ada, new CreateVault(OTHER, USD, POOL, negative), InvalidAmount);
        books.refuses(ada, new CreateVault(OTHER, USD, POOL, Amount.of(501)), InsufficientFunds);
        books.when(ada, new CreateVault(OTHER, USD, POOL, Amount.ZERO))
                .expectEvents(new VaultCreated(ada, USD, POOL, Amount.ZERO, List.of()));
    }

    @Test
    void aChargeIsCheckedInOrderAndARefusalTakesNoRequestId() {
        Label unpriced = new Label("unpriced");
        books.given(ada, deduct(1, "taken"), new SetApiQuota(ID, GEO, 100L), new SetApiQuota(ID, unpriced, 0L));
        books.refuses(ada, new ChargeCalls(ID, unpriced, 0, "taken"), InvalidValue);
        books.refuses(ada, new ChargeCalls(ID, unpriced, 1, "taken"), DuplicateRequestId);
        books.refuses(ada, new ChargeCalls(ID, unpriced, 1, "new"), PriceNotSet);
        books.refuses(ada, charge(101, "new"), LimitReached);
        books.refuses(ada, charge(100, "new"), InsufficientFunds);
        books.when(backEnd, charge(99, "new"))
                .expectEvents(new VaultCharged(
                        GEO,
                        99,
                        Amount.of(10),
                        Amount.of(990),
                        "new",
                        99,
                        Amount.of(9),
                        usd(ID.account(), POOL.account(), 990)));
    }

    @Test
    void aRequestIdHasOneTo128CodePointsAndBelongsToItsVault() {
        String longest = "😀".repeat(128);
        books.refuses(ada, deduct(0, ""), InvalidAmount);
        books.refuses(ada, deduct(1, ""), InvalidValue);
        books.refuses(ada, deduct(1, longest + "x"), InvalidValue);
        books.given(ada, deduct(1, longest)).refuses(backEnd, deduct(1, longest), DuplicateRequestId);
        books.given(ada, new CreateVault(OTHER, USD, POOL, Amount.of(1)), new Deduct(OTHER, Amount.of(1), longest));
    }

    @Test
    void whatCannotBeCountedOverflowsAndWhatCannotBePaidIsShortOfFunds() {
        books.given(ada, charge(1, null)).refuses(ada, charge(Limits.MAX_COUNT, null), Overflow);
        books.given(ada, new SetApiPrice(ID, GEO, LARGEST)).refuses(ada, charge(2, null), Overflow);
        books.refuses(ada, charge(1, null), InsufficientFunds);
        books.refuses(ada, new DepositToVault(ID, LARGEST), InsufficientFunds);
        books.refuses(ada, new WithdrawFromVault(ID, LARGEST), InsufficientFunds);
    }

    @Test
    void aRefundReturnsWhatWasChargedAndSparesACounterThatWasResetSince() {
        books.given(ada, charge(3, "old"), new ResetApiCounter(ID, GEO), price(50), charge(4, "new"), charge(1, null));

        books.when(market, new RefundRequest(ID, "old"))
                .expectResultMessagePayload(new RefundedRequest("old", Amount.of(30), GEO, 3L, 5L, Amount.of(750)));
        books.when(market, new RefundRequest(ID, "new"))
                .expectResultMessagePayload(new RefundedRequest("new", Amount.of(200), GEO, 4L, 1L, Amount.of(950)));
    }

    @Test
    void aRefundNeedsTheMoneyInThePoolAndHappensOnce() {
        RefundRequest refund = new RefundRequest(ID, "r");
        books.given(ada, deduct(100, "r")).given(market, new DistributeRevenue(POOL, market, Amount.of(1)));
        books.refuses(market, refund, InsufficientFunds);

        books.given(ada, deduct(1, null))
                .when(market, refund)
                .expectEvents(new VaultRefunded(
                        "r", Amount.of(100), null, null, null, Amount.of(999), usd(POOL.account(), ID.account(), 100)));
        books.refuses(market, refund, AlreadyRefunded);
        books.refuses(ada, deduct(1, "r"), DuplicateRequestId);
    }

    @Test
    void settingWhatIsAlreadySoMakesNoEvent() {
        books.given(ada, new SetVaultMetadata(ID, GEO, "plan"));
        for (Command same : List.of(
                new SetAllowedDepositor(ID, backEnd),
                price(10),
                new SetApiQuota(ID, GEO, null),
                new ResetApiCounter(ID, GEO),
                new UpdateVaultMetadata(ID, GEO, "plan"))) {
            books.when(ada, same).expectSuccessfulHandlerExecution().expectNoEvents();
        }
    }

    @Test
    void badSettingsAndPayeesAreRefused() {
        String fullest = "é".repeat(128);
        books.refuses(ada, new SetAllowedDepositor(ID, GHOST), PartyNotFound);
        books.refuses(ada, new SetApiQuota(ID, GEO, -1L), InvalidValue);
        books.refuses(ada, new WithdrawFromVaultTo(ID, GHOST, Amount.ZERO), InvalidAmount);
        books.refuses(market, new DistributeRevenue(POOL, GHOST, Amount.of(1)), PartyNotFound);
        books.refuses(ada, new UpdateVaultMetadata(ID, GEO, fullest + "x"), MetadataNotFound);
        books.refuses(ada, new SetVaultMetadata(ID, GEO, fullest + "x"), MetadataTooLarge);
        books.given(ada, new SetVaultMetadata(ID, GEO, fullest))
                .refuses(ada, new SetVaultMetadata(ID, GEO, fullest + "x"), AlreadyExists);
    }

    @Test
    void theAllowedDepositorOnlyPaysInAndMetersAndOnlyUntilReplaced() {
        Amount one = Amount.of(1);
        for (Command command : List.of(
                new WithdrawFromVault(ID, one),
                new WithdrawFromVaultTo(ID, backEnd, one),
                new SetApiQuota(ID, GEO, 1L),
                new RefundRequest(ID, "r"))) {
            books.refuses(backEnd, command, Unauthorized);
            books.refuses(THE_ADMIN, command, Unauthorized);
        }
        books.refuses(backEnd, new DepositToVault(ID, one), InsufficientFunds);
        books.given(ada, new SetAllowedDepositor(ID, market)).refuses(backEnd, deduct(1, null), Unauthorized);
    }

    @Test
    void aSweepReleasesAReserveOnlyOnceItHasExpired() {
        ReleaseVaultReserve release = new ReleaseVaultReserve(ID, "r");
        books.given(
                backEnd,
                new ReserveForRequest(ID, "r", Amount.of(7), books.now().plusSeconds(60)));

        books.after(59).refuses(PartyId.SYSTEM, release, VaultError.HoldNotExpired);
        books.after(1)
                .when(PartyId.SYSTEM, release)
                .expectEvents(new VaultReserveReleased(
                        "r", Amount.of(7), usd(ID.side().account(), ID.account(), 7)));
    }

    private static SetApiPrice price(long price) {
        return new SetApiPrice(ID, GEO, Amount.of(price));
    }

    private static Deduct deduct(long amount, String requestId) {
        return new Deduct(ID, Amount.of(amount), requestId);
    }

    private static ChargeCalls charge(long calls, String requestId) {
        return new ChargeCalls(ID, GEO, calls, requestId);
    }
}
