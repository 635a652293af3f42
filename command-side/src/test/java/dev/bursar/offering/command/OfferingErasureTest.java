package dev.bursar.offering.command;

import dev.bursar.offering.api.ControlCommand.AcceptIssuerTransfer;
import dev.bursar.offering.api.ControlCommand.ProposeIssuerTransfer;
import dev.bursar.offering.api.PayoutCommand.ReclaimSurplus;
import dev.bursar.privacy.command.Erasures;
import org.junit.jupiter.api.Test;

class OfferingErasureTest extends OfferingFixture {
    private final Erasures erasures = new Erasures(books);

    @Test
    void aHolderStaysUntilItHasClaimedEvenWithItsShareGone() {
        books.given(issuer, share(ada, 5_000), deposit(1, 100));
        erasures.refused(ada, "has revenue to claim from the offering acme");
        books.given(issuer, share(ada, 0), share(bob, 5_000));
        erasures.refused(ada, "has revenue to claim from the offering acme");

        books.given(ada, claim(0));
        erasures.succeed(ada, bob);
    }

    @Test
    void theMoneyInAnOfferingGoesWithItsIssuersOffice() {
        books.given(issuer, deposit(1, 100));
        erasures.refused(issuer, "is the issuer of offering:acme, which holds USD");

        books.given(issuer, new ProposeIssuerTransfer(ACME, bob)).given(bob, new AcceptIssuerTransfer(ACME));
        erasures.succeed(issuer);
        erasures.refused(bob, "is the issuer of offering:acme, which holds USD");
        books.given(bob, new ReclaimSurplus(ACME));
        erasures.succeed(bob);
    }
}
