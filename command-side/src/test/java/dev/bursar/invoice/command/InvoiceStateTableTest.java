package dev.bursar.invoice.command;

import static dev.bursar.core.command.RuleFixture.THE_ADMIN;
import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.invoice.api.BidCommand.AcceptBid;
import dev.bursar.invoice.api.BidCommand.ExpireBids;
import dev.bursar.invoice.api.BidCommand.WithdrawBid;
import dev.bursar.invoice.api.BidId;
import dev.bursar.invoice.api.Category;
import dev.bursar.invoice.api.DisputeCommand.OpenDispute;
import dev.bursar.invoice.api.DisputeCommand.ResolveDispute;
import dev.bursar.invoice.api.DisputeCommand.ReviewDispute;
import dev.bursar.invoice.api.DisputeStatus;
import dev.bursar.invoice.api.InsuranceCommand.AcceptInsurance;
import dev.bursar.invoice.api.InsuranceCommand.CancelInsurance;
import dev.bursar.invoice.api.InsuranceCommand.RequestInsurance;
import dev.bursar.invoice.api.InvoiceCommand;
import dev.bursar.invoice.api.InvoiceError;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.InvoiceMetadata.LineItem;
import dev.bursar.invoice.api.ListingCommand.AddInvoiceTag;
import dev.bursar.invoice.api.ListingCommand.CancelInvoice;
import dev.bursar.invoice.api.ListingCommand.ClearInvoiceMetadata;
import dev.bursar.invoice.api.ListingCommand.RemoveInvoiceTag;
import dev.bursar.invoice.api.ListingCommand.SetInvoiceCategory;
import dev.bursar.invoice.api.ListingCommand.SetInvoiceMetadata;
import dev.bursar.invoice.api.ListingCommand.VerifyInvoice;
import dev.bursar.invoice.api.RepaymentCommand.CollectInvoice;
import dev.bursar.invoice.api.RepaymentCommand.ForgiveInvoice;
import dev.bursar.invoice.api.RepaymentCommand.MarkInvoiceDefaulted;
import dev.bursar.invoice.api.RepaymentCommand.PayInvoice;
import dev.bursar.invoice.api.RepaymentCommand.RateInvoice;
import dev.bursar.invoice.api.RepaymentCommand.RecoverInvoice;
import dev.bursar.invoice.api.RepaymentCommand.RefundEscrow;
import dev.bursar.invoice.api.RepaymentCommand.ReleaseEscrow;
import dev.bursar.invoice.api.RepaymentCommand.SettleInvoice;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Sends every invoice command in every reachable state of the invoice, its escrow and its dispute. */
class InvoiceStateTableTest {
    /** A column for each {@link Stage}. D succeeds unless a dispute is open. */
    private static final List<List<String>> BY_STAGE = table("""
            command           sender   Pend  Verif Canc  Held  Rel   HeldL RelL  Paid  Refun Deflt Unwnd
            create            business taken taken taken taken taken taken taken taken taken taken taken
            verify            verifier D     -     -     -     -     -     -     -     -     -     -
            cancel            business ok    ok    -     -     -     -     -     -     -     -     -
            set-metadata      business ok    -     -     -     -     -     -     -     -     -     -
            clear-metadata    business ok    -     -     -     -     -     -     -     -     -     -
            set-category      business ok    ok    ok    ok    ok    ok    ok    ok    ok    ok    ok
            add-tag           business ok    ok    ok    ok    ok    ok    ok    ok    ok    ok    ok
            remove-tag        business ok    ok    ok    ok    ok    ok    ok    ok    ok    ok    ok
            place-bid         rival    -     D     -     -     -     -     -     -     -     -     -
            withdraw-bid      investor nobid ok    no    no    no    no    no    no    no    no    no
            expire-bids       verifier ok    ok    ok    ok    ok    ok    ok    ok    ok    ok    ok
            accept-bid        business nobid D     -     -     -     -     -     -     -     -     -
            release-escrow    verifier -     -     -     D     -     D     -     -     -     -     -
            refund-escrow     business -     -     -     D     -     D     -     -     -     -     -
            refund-escrow     investor who   who   who   no    -     D     -     -     -     -     -
            refund-escrow     admin    -     -     -     ok    -     ok    -     -     -     -     -
            pay               business -     -     -     ok    ok    ok    ok    -     -     -     -
            pay:all           business -     -     -     D     D     D     D     -     -     -     -
            settle            business -     -     -     D     D     D     D     -     -     -     -
            mark-defaulted    admin    n/a   n/a   n/a   no    no    D     D     n/a   n/a   again again
            recover           business -     -     -     -     -     -     -     -     -     ok    -
            collect           admin    -     -     -     ok    ok    ok    ok    -     -     ok    -
            collect:all       admin    -     -     -     D     D     D     D     -     -     ok    -
            forgive           investor who   who   who   -     ok    -     ok    -     -     -     -
            forgive:all       investor who   who   who   -     D     -     D     -     -     -     -
            request-insurance investor who   who   who   D     D     -     -     -     -     -     -
            cancel-insurance  investor who   who   who   ok    ok    ok    ok    -     -     -     -
            accept-insurance  insurer  who   who   who   D     D     -     -     who   who   who   who
            rate              investor rater rater rater ok    ok    ok    ok    ok    unfun unfun unfun
            open-dispute      business ok    ok    n/a   ok    ok    ok    ok    ok    n/a   n/a   n/a
            review-dispute    admin    ok    ok    ok    ok    ok    ok    ok    ok    ok    ok    ok
            resolve-dispute   admin    ok    ok    ok    ok    ok    ok    ok    ok    ok    ok    ok
            """);

    /** What the dispute's own commands check first. */
    private static final List<List<String>> BY_DISPUTE = table("""
            command         None Disputed UnderReview Resolved
            open-dispute    ok   once     once        once
            review-dispute  none ok       -           -
            resolve-dispute none unseen   ok          unseen
            """);

    private static final Map<String, ErrorCode> CODES = Map.ofEntries(
            entry("-", InvoiceError.InvalidStatus),
            entry("D", InvoiceError.DisputeActive),
            entry("no", InvoiceError.OperationNotAllowed),
            entry("who", InvoiceError.Unauthorized),
            entry("n/a", InvoiceError.InvoiceNotAvailableForFunding),
            entry("taken", CommonError.AlreadyExists),
            entry("nobid", InvoiceError.BidNotFound),
            entry("again", InvoiceError.InvoiceAlreadyDefaulted),
            entry("rater", InvoiceError.NotRater),
            entry("unfun", InvoiceError.NotFunded),
            entry("once", InvoiceError.DisputeAlreadyExists),
            entry("none", InvoiceError.DisputeNotFound),
            entry("unseen", InvoiceError.DisputeNotUnderReview));

    private final Market market = new Market();

    @Test
    void theTableHasEveryInvoiceCommand() {
        List<String> sent = BY_STAGE.stream()
                .map(row -> command(row.get(0), new InvoiceId("any")).getClass().getName())
                .toList();
        assertThat(RuleFixture.commands().all())
                .filteredOn(route -> InvoiceCommand.class.isAssignableFrom(route.type()))
                .isNotEmpty()
                .allSatisfy(route -> assertThat(sent).contains(route.type().getName()));
    }

    static Stream<Arguments> states() {
        return Stream.of(Stage.values())
                .flatMap(stage -> Stream.of(DisputeStatus.values())
                        .filter(stage::admits)
                        .map(dispute -> Arguments.of(stage, dispute)));
    }

    @ParameterizedTest(name = "{0}, dispute {1}")
    @MethodSource("states")
    void everyCommandHasItsOutcome(Stage stage, DisputeStatus dispute) {
        InvoiceId id = stage.reach(market, dispute);
        for (List<String> row : BY_STAGE) {
            String outcome = outcome(row, stage, dispute);
            PartyId sender = row.get(1).equals("admin") ? THE_ADMIN : new PartyId(row.get(1));
            InvoiceCommand command = command(row.get(0), id);
            try {
                if (outcome.equals("ok")) {
                    market.rules.given(sender, command);
                    id = stage.reach(market, dispute);
                } else {
                    market.rules.refuses(sender, command, requireNonNull(CODES.get(outcome)));
                }
            } catch (AssertionError e) {
                throw new AssertionError("%s by %s must be '%s'".formatted(row.get(0), row.get(1), outcome), e);
            }
        }
    }

    private static String outcome(List<String> row, Stage stage, DisputeStatus dispute) {
        String cell = BY_DISPUTE.stream()
                .filter(first -> first.get(0).equals(row.get(0)))
                .map(first -> first.get(1 + List.of(DisputeStatus.values()).indexOf(dispute)))
                .filter(first -> !first.equals("ok"))
                .findAny()
                .orElse(row.get(2 + List.of(Stage.values()).indexOf(stage)));
        boolean open = dispute == DisputeStatus.Disputed || dispute == DisputeStatus.UnderReview;
        return cell.equals("D") && !open ? "ok" : cell;
    }

    private InvoiceCommand command(String verb, InvoiceId id) {
        Amount all = Amount.of(1_000);
        return switch (verb) {
            case "create" -> market.uploadOf(id, 1_000);
            case "verify" -> new VerifyInvoice(id);
            case "cancel" -> new CancelInvoice(id);
            case "set-metadata" ->
                new SetInvoiceMetadata(id, "Ada", "1 Quay", "T1", null, List.of(new LineItem("Goods", 1, all, all)));
            case "clear-metadata" -> new ClearInvoiceMetadata(id);
            case "set-category" -> new SetInvoiceCategory(id, Category.Services);
            case "add-tag" -> new AddInvoiceTag(id, "new");
            case "remove-tag" -> new RemoveInvoiceTag(id, "old");
            case "place-bid" -> Market.bid(id, new BidId("rival"), 900);
            case "withdraw-bid" -> new WithdrawBid(id, Market.BID);
            case "expire-bids" -> new ExpireBids(id);
            case "accept-bid" -> new AcceptBid(id, Market.BID);
            case "release-escrow" -> new ReleaseEscrow(id);
            case "refund-escrow" -> new RefundEscrow(id);
            case "pay" -> new PayInvoice(id, Amount.of(999), "t1");
            case "pay:all" -> new PayInvoice(id, all, "t1");
            case "settle" -> new SettleInvoice(id, all);
            case "mark-defaulted" -> new MarkInvoiceDefaulted(id, 0L);
            case "recover" -> new RecoverInvoice(id, all, "t1");
            case "collect" -> new CollectInvoice(id, Amount.of(999), "t1");
            case "collect:all" -> new CollectInvoice(id, all, "t1");
            case "forgive" -> new ForgiveInvoice(id, Amount.of(999), "Damaged");
            case "forgive:all" -> new ForgiveInvoice(id, all, "Damaged");
            case "request-insurance" -> new RequestInsurance(id, market.insurer, new Bps(8_000));
            case "cancel-insurance" -> new CancelInsurance(id);
            case "accept-insurance" -> new AcceptInsurance(id, Stage.COVERAGE);
            case "rate" -> new RateInvoice(id, 5, null);
            case "open-dispute" -> new OpenDispute(id, "Late", "Letter");
            case "review-dispute" -> new ReviewDispute(id);
            case "resolve-dispute" -> new ResolveDispute(id, "Settled");
            default -> throw new IllegalArgumentException(verb);
        };
    }

    private static List<List<String>> table(String text) {
        return text.lines().skip(1).map(line -> List.of(line.split(" +"))).toList();
    }
}
