package dev.bursar.invoice.command;

import static dev.bursar.invoice.api.InvoiceError.InvalidStatus;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Who;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.invoice.api.BidCommand.AcceptBid;
import dev.bursar.invoice.api.InvoiceError;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.ListingCommand.VerifyInvoice;
import dev.bursar.invoice.api.RepaymentCommand.CollectInvoiceFrom;
import dev.bursar.ledger.api.Account;
import dev.bursar.party.api.PartyId;
import org.junit.jupiter.api.Test;

class InvoicePayableTest {
    private static final Account SUSPENSE = new Account("suspense:main");

    private final Market market = new Market();
    private final RuleFixture rules = market.rules;
    private final PartyId treasurer = rules.holderOf(Who.TREASURER, "tess");
    private final InvoiceId id = market.upload(10_000);

    @Test
    void theMoneyComesFromTheOutsideAccountOncePerTransaction() {
        rules.given(market.verifier, new VerifyInvoice(id))
                .given(market.investor, Market.bid(id, Market.BID, 9_000))
                .given(market.business, new AcceptBid(id, Market.BID));
        Amount held = rules.balance(id.account());

        rules.given(treasurer, collect()).refuses(treasurer, collect(), InvoiceError.DuplicatePayment);

        assertThat(rules.balance(SUSPENSE)).isEqualTo(Amount.of(-400));
        assertThat(rules.balance(id.account())).isEqualTo(held.plus(Amount.of(400)));
    }

    @Test
    void itNeedsATreasurerAndAFundedInvoice() {
        rules.refuses(market.business, collect(), CommonError.Unauthorized);
        rules.refuses(treasurer, collect(), InvalidStatus);
    }

    private Command collect() {
        return new CollectInvoiceFrom(id, SUSPENSE, Amount.of(400), "main-1");
    }
}
