package dev.bursar.invoice.command;

import static dev.bursar.core.command.RuleFixture.THE_ADMIN;

import dev.bursar.core.api.Amount;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.invoice.api.DisputeStatus;
import dev.bursar.invoice.api.InsuranceCommand.AcceptInsurance;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.RepaymentCommand.MarkInvoiceDefaulted;
import dev.bursar.invoice.api.RepaymentCommand.RecoverInvoice;
import dev.bursar.invoice.api.RepaymentCommand.SettleInvoice;
import dev.bursar.privacy.command.Erasures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InvoicePartiesTest {
    private final Market market = new Market();
    private final RuleFixture books = market.rules;
    private final Erasures erasures = new Erasures(books);

    @ParameterizedTest
    @EnumSource(names = {"Cancelled", "Paid", "Refunded", "Unwound"})
    void anInvoiceThatEndedWithNothingOwedHoldsNobody(Stage stage) {
        stage.reach(market, DisputeStatus.None);
        erasures.succeed(market.business, market.investor, market.insurer);
    }

    @Test
    void aListedInvoiceHoldsItsBusinessButNoBidder() {
        Stage.Verified.reach(market, DisputeStatus.None);
        erasures.refused(market.business, "is the business of the active invoice invoice-1");
        erasures.succeed(market.investor);
    }

    @Test
    void aFundedInvoiceHoldsItsInvestorAndInsurerUntilItIsPaid() {
        InvoiceId id = insured();
        erasures.refused(market.investor, "is the investor of the active invoice invoice-1");
        erasures.refused(market.insurer, "is the insurer of the active invoice invoice-1");

        books.given(market.business, new SettleInvoice(id, Amount.of(1_000)));
        erasures.succeed(market.business, market.investor, market.insurer);
    }

    @Test
    void aDefaultHoldsEachUntilItsOwnPartIsRecovered() {
        InvoiceId id = insured();
        books.after(Market.TERM + 1)
                .given(THE_ADMIN, new MarkInvoiceDefaulted(id, 0L))
                .given(market.business, new RecoverInvoice(id, Amount.of(899), "first"));
        String unrecovered = " of the invoice invoice-1, whose default is not recovered";
        erasures.refused(market.insurer, "is the insurer" + unrecovered);

        books.given(market.business, new RecoverInvoice(id, Amount.of(1), "second"));
        erasures.succeed(market.insurer);
        erasures.refused(market.investor, "is the investor" + unrecovered);
        erasures.refused(market.business, "is the business" + unrecovered);

        books.given(market.business, new RecoverInvoice(id, Amount.of(100), "third"));
        erasures.succeed(market.business, market.investor);
    }

    private InvoiceId insured() {
        InvoiceId id = Stage.Released.reach(market, DisputeStatus.None);
        books.given(market.insurer, new AcceptInsurance(id, Stage.COVERAGE));
        return id;
    }
}
