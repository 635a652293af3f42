package dev.bursar.offering.command;

import static dev.bursar.core.api.CommonError.AlreadyExists;
import static dev.bursar.core.api.CommonError.Unauthorized;
import static dev.bursar.core.api.Who.SAFETY;
import static dev.bursar.offering.api.OfferingError.OfferingPaused;
import static dev.bursar.offering.api.OfferingError.UnauthorizedTransferAccept;

import dev.bursar.core.api.Amount;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.core.command.Unchanged;
import dev.bursar.offering.api.ControlCommand.AcceptIssuerTransfer;
import dev.bursar.offering.api.ControlCommand.PauseOffering;
import dev.bursar.offering.api.ControlCommand.ProposeIssuerTransfer;
import dev.bursar.offering.api.ControlCommand.SetDelegate;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.PayoutCommand.ReclaimSurplus;
import dev.bursar.offering.api.PayoutEvent.SurplusReclaimed;
import dev.bursar.offering.api.ReportCommand.RepairAuditSummary;
import dev.bursar.party.api.PartyId;
import org.junit.jupiter.api.Test;

class StewardshipTest extends OfferingFixture {
    @Test
    void aTransferMovesEveryRightClearsTheDelegateAndFreesTheName() {
        books.given(issuer, new SetDelegate(ACME, bob), deposit(1, 100), new ProposeIssuerTransfer(ACME, ada));
        books.refuses(bob, new AcceptIssuerTransfer(ACME), UnauthorizedTransferAccept);
        books.given(ada, new AcceptIssuerTransfer(ACME));

        books.refuses(issuer, new ReclaimSurplus(ACME), Unauthorized);
        books.refuses(bob, share(bob, 1), Unauthorized);
        books.when(ada, new ReclaimSurplus(ACME))
                .expectEvents(
                        new SurplusReclaimed(ada, Amount.of(100), RuleFixture.usd(ACME.account(), ada.account(), 100)));
        books.when(ada, register(new OfferingId("any"), false, "ACME")).expectResultMessagePayload(new Unchanged(ACME));
        books.given(issuer, register(new OfferingId("again"), true, "ACME"));
    }

    @Test
    void nobodyEndsUpWithTwoOfferingsOfOneName() {
        books.given(ada, register(new OfferingId("own"), true, "ACME"))
                .given(issuer, new ProposeIssuerTransfer(ACME, ada));

        books.refuses(ada, new AcceptIssuerTransfer(ACME), AlreadyExists);
    }

    @Test
    void aPauseComesAfterTheRightAndSparesTransfersAndRepairs() {
        books.given(books.holderOf(SAFETY, "sam"), new PauseOffering(ACME));

        books.refuses(ada, deposit(1, 1), Unauthorized);
        books.refuses(issuer, share(new PartyId("ghost"), 1), OfferingPaused);
        books.refuses(ada, claim(0), OfferingPaused);
        books.when(issuer, new PauseOffering(ACME)).expectNoEvents();
        books.when(issuer, new RepairAuditSummary(ACME))
                .expectSuccessfulHandlerExecution()
                .expectNoEvents();
        books.given(issuer, new ProposeIssuerTransfer(ACME, issuer), new AcceptIssuerTransfer(ACME));
    }
}
