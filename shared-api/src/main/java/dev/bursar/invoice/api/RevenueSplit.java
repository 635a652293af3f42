package dev.bursar.invoice.api;

import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.invoice.api.InvoiceError.InvalidFeeConfiguration;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.invoice.api.InvoiceResult.RevenueShares;
import dev.bursar.party.api.PartyId;

/** How the fees in the treasury are shared out. */
public record RevenueSplit(
        Bps treasuryBps, Bps developerBps, Bps platformBps, PartyId developer, PartyId platform, Amount minAmount) {

    public void requireValid() {
        treasuryBps.requireWithin(0, Bps.WHOLE, InvalidFeeConfiguration, "treasuryBps");
        developerBps.requireWithin(0, Bps.WHOLE, InvalidFeeConfiguration, "developerBps");
        platformBps.requireWithin(0, Bps.WHOLE, InvalidFeeConfiguration, "platformBps");
        long sum = treasuryBps.value() + developerBps.value() + platformBps.value();
        require(sum == Bps.WHOLE, InvalidAmount, "The three rates must sum to 10000, but sum to %d.", sum);
        minAmount.requireNotNegative("minAmount");
    }

    /** The platform takes what rounding leaves. */
    public RevenueShares of(Amount pool) {
        Amount treasury = treasuryBps.of(pool);
        Amount developerAmount = developerBps.of(pool);
        return new RevenueShares(treasury, developerAmount, pool.minus(treasury).minus(developerAmount));
    }
}
