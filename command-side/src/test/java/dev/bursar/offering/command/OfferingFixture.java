package dev.bursar.offering.command;

import static dev.bursar.core.command.RuleFixture.USD;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.Label;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.OfferingResult.Payout;
import dev.bursar.offering.api.PayoutCommand.ClaimRevenue;
import dev.bursar.offering.api.PayoutCommand.DepositRevenue;
import dev.bursar.offering.api.RegisterOffering;
import dev.bursar.offering.api.ShareCommand.SetHolderShare;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** An offering in basis points, with a funded issuer and two parties who hold nothing yet. */
abstract class OfferingFixture {
    static final OfferingId ACME = new OfferingId("acme");

    final RuleFixture books = new RuleFixture(Offering.class);
    final PartyId issuer = books.party("issuer", 1_000_000);
    final PartyId ada = books.party("ada", 0);
    final PartyId bob = books.party("bob", 0);

    @BeforeEach
    void registerAcme() {
        books.given(issuer, register(ACME, true, "ACME"));
    }

    static RegisterOffering register(OfferingId id, boolean idWasSent, String token) {
        return new RegisterOffering(
                id, idWasSent, new Label("main"), new Label(token), new Bps(1000), USD, Amount.ZERO, null);
    }

    static Command share(PartyId holder, long bps) {
        return new SetHolderShare(ACME, holder, new Bps(bps), null);
    }

    static Command deposit(long periodId, long amount) {
        return new DepositRevenue(ACME, periodId, Amount.of(amount), null);
    }

    static Command claim(long maxPeriods) {
        return new ClaimRevenue(ACME, maxPeriods);
    }

    static Payout payout(long amount, long remaining, List<Long> periods) {
        return new Payout(Amount.of(amount), periods, Amount.ZERO, remaining);
    }
}
