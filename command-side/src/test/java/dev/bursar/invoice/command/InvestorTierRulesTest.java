package dev.bursar.invoice.command;

import dev.bursar.core.api.Amount;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.invoice.api.BidCommand.AcceptBid;
import dev.bursar.invoice.api.BidCommand.WithdrawBid;
import dev.bursar.invoice.api.InvoiceError;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.ListingCommand.VerifyInvoice;
import dev.bursar.invoice.api.RepaymentCommand.SettleInvoice;
import org.junit.jupiter.api.Test;

class InvestorTierRulesTest {
    private final Market market = new Market();
    private final RuleFixture rules = market.rules;
    private int paidCount;

    @Test
    void eachTierMultipliesTheLimitFromItsFirstInvoice() {
        multipliesBy(1, 3);
        multipliesBy(2, 4);
        multipliesBy(2, 10);
        multipliesBy(3, 11);
        multipliesBy(3, 20);
        multipliesBy(5, 21);
        multipliesBy(5, 50);
        multipliesBy(10, 51);
    }

    /** Advances of 200,000 pass each tier's volume early, so the count decides. */
    private void multipliesBy(long multiplier, int afterPaid) {
        for (; paidCount < afterPaid; paidCount++) {
            InvoiceId id = offer();
            rules.given(market.investor, Market.bid(id, Market.BID, 200_000))
                    .given(market.business, new AcceptBid(id, Market.BID), new SettleInvoice(id, Amount.of(200_100)));
        }
        InvoiceId id = offer();
        long limit = multiplier * Market.BASE_LIMIT;
        rules.refuses(market.investor, Market.bid(id, Market.BID, limit + 1), InvoiceError.InvalidAmount);
        rules.given(market.investor, Market.bid(id, Market.BID, limit), new WithdrawBid(id, Market.BID));
    }

    private InvoiceId offer() {
        InvoiceId id = market.upload(3_000_000);
        rules.given(market.verifier, new VerifyInvoice(id));
        return id;
    }
}
