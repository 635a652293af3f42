package dev.bursar.invoice.command;

import static dev.bursar.core.command.RuleFixture.USD;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Who;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.invoice.api.BidCommand.PlaceBid;
import dev.bursar.invoice.api.BidId;
import dev.bursar.invoice.api.Category;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.KycCommand.SubmitBusinessKyc;
import dev.bursar.invoice.api.KycCommand.SubmitInvestorKyc;
import dev.bursar.invoice.api.KycCommand.VerifyBusiness;
import dev.bursar.invoice.api.KycCommand.VerifyInvestor;
import dev.bursar.invoice.api.KycId.BusinessId;
import dev.bursar.invoice.api.KycId.InvestorId;
import dev.bursar.invoice.api.ListingCommand.UploadInvoice;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;

/** A verified business and two verified investors, each with a base limit of 200,000 and no base risk. */
final class Market {
    static final BidId BID = new BidId("bid");
    static final long TERM = 86_400;
    static final long BASE_LIMIT = 200_000;

    final RuleFixture rules = new RuleFixture(Invoice.class);
    final PartyId verifier = rules.holderOf(Who.VERIFIER, "verifier");
    final PartyId business = rules.party("business", 1_000_000);
    final PartyId insurer = rules.party("insurer", 1_000_000);
    final PartyId investor = investor("investor");
    final PartyId rival = investor("rival");
    private int uploads;

    Market() {
        rules.given(business, new SubmitBusinessKyc(BusinessId.of(business), "Register extract"))
                .given(verifier, new VerifyBusiness(BusinessId.of(business)));
    }

    InvoiceId upload(long amount) {
        InvoiceId id = new InvoiceId("invoice-" + ++uploads);
        rules.given(business, uploadOf(id, amount));
        return id;
    }

    UploadInvoice uploadOf(InvoiceId id, long amount) {
        Instant dueDate = rules.now().plusSeconds(TERM);
        return new UploadInvoice(
                id, id.value(), USD, Amount.of(amount), dueDate, "Goods", Category.Other, List.of("old"));
    }

    /** For a profit of 100. */
    static PlaceBid bid(InvoiceId id, BidId bidId, long amount) {
        return new PlaceBid(id, bidId, Amount.of(amount), Amount.of(amount + 100));
    }

    private PartyId investor(String name) {
        PartyId party = rules.party(name, 1_000_000);
        rules.given(party, new SubmitInvestorKyc(InvestorId.of(party), "Passport"))
                .given(verifier, new VerifyInvestor(InvestorId.of(party), Amount.of(BASE_LIMIT), 0));
        return party;
    }
}
