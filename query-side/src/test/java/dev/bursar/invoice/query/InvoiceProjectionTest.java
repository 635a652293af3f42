package dev.bursar.invoice.query;

import static dev.bursar.core.query.QueryFixture.ADA;
import static dev.bursar.core.query.QueryFixture.ADMIN;
import static dev.bursar.core.query.QueryFixture.BEN;
import static dev.bursar.core.query.QueryFixture.EVE;
import static dev.bursar.core.query.QueryFixture.NOW;
import static dev.bursar.core.query.QueryFixture.USD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.query.QueryFixture;
import dev.bursar.invoice.api.BidEvent.BidPlaced;
import dev.bursar.invoice.api.BidId;
import dev.bursar.invoice.api.BidQuery.ListInvoiceBids;
import dev.bursar.invoice.api.BidStatus;
import dev.bursar.invoice.api.BidView;
import dev.bursar.invoice.api.Category;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.InvoiceQuery.GetInvoice;
import dev.bursar.invoice.api.InvoiceQuery.ListInvoices;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.InvoiceView;
import dev.bursar.invoice.api.KycEvent.InvestorKycSubmitted;
import dev.bursar.invoice.api.KycId.InvestorId;
import dev.bursar.invoice.api.KycQuery.ListInvestors;
import dev.bursar.invoice.api.ListingEvent.InvoiceUploaded;
import dev.bursar.invoice.api.ListingEvent.InvoiceVerified;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class InvoiceProjectionTest {
    @RegisterExtension
    final QueryFixture side = new QueryFixture();

    private static final InvoiceId ID = new InvoiceId("i");

    @BeforeEach
    void takeTwoBids() {
        side.given(
                ADA,
                ID,
                new InvoiceUploaded(
                        ADA,
                        null,
                        "1",
                        USD,
                        Amount.of(100),
                        NOW.plusSeconds(99),
                        "Bolts",
                        Category.Services,
                        List.of()),
                new InvoiceVerified(ADA, null));
        bid(BEN, NOW);
        bid(EVE, NOW.minusSeconds(1));
    }

    @Test
    void anInvestorSeesOnlyItsOwnBids() {
        assertThat(bidders(ADA, null, null)).containsExactly(BEN, EVE);
        assertThat(bidders(ADA, null, EVE)).containsExactly(EVE);
        assertThat(bidders(BEN, null, null)).containsExactly(BEN);
        assertThat(bidders(BEN, null, EVE)).isEmpty();
        side.assertUnauthorized(new PartyId("stranger"), new GetInvoice(ID));
    }

    @Test
    void aBidPastItsTimeIsExpiredBeforeAnEventSaysSo() {
        assertThat(bidders(ADA, BidStatus.Placed, null)).containsExactly(BEN);
        assertThat(bidders(ADA, BidStatus.Expired, null)).containsExactly(EVE);
    }

    @Test
    void aPartyListsOnlyItsOwnKycRecord() {
        List.of(BEN, EVE)
                .forEach(party -> side.given(party, InvestorId.of(party), new InvestorKycSubmitted(party, "papers")));
        ListInvestors all = new ListInvestors(null, null, null);

        assertThat(side.list(ADMIN, all)).hasSize(2);
        assertThat(side.list(EVE, all)).extracting(view -> view.kyc().id()).containsExactly(EVE);
    }

    @Test
    void aFilterFindsOnlyWhatTheReaderMayRead() {
        assertThat(found(ADA, null, ADA)).containsExactly(ID);
        assertThat(found(BEN, InvoiceStatus.Verified, ADA)).containsExactly(ID);
        assertThat(found(BEN, InvoiceStatus.Funded, ADA)).isEmpty();
        assertThat(found(BEN, null, BEN)).isEmpty();
        assertThat(found(new PartyId("stranger"), null, ADA)).isEmpty();
    }

    private List<InvoiceId> found(PartyId reader, InvoiceStatus status, PartyId business) {
        return side
                .list(
                        reader,
                        new ListInvoices(
                                status, business, null, null, null, List.of(), null, null, null, null, null, null, null,
                                null, null, null, null, null))
                .stream()
                .map(InvoiceView::id)
                .toList();
    }

    private void bid(PartyId investor, Instant expiresAt) {
        side.given(
                investor,
                ID,
                new BidPlaced(
                        ADA,
                        investor,
                        new BidId(investor.value()),
                        USD,
                        Amount.of(90),
                        Amount.of(95),
                        new Bps(0),
                        expiresAt));
    }

    private List<PartyId> bidders(PartyId reader, BidStatus status, PartyId investor) {
        return side.list(reader, new ListInvoiceBids(ID, status, investor)).stream()
                .map(BidView::investor)
                .toList();
    }
}
