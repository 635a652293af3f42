package dev.bursar.loan.api;

import dev.bursar.core.api.Amount;
import dev.bursar.loan.api.LoanEvent.VouchResolved;
import dev.bursar.party.api.PartyId;
import java.time.Instant;

/** Stars and capital staked on one loan. The capital stays in the pool, and goes on earning. */
public record Vouch(PartyId voucher, long stars, Amount capital, VouchStatus status, Instant createdAt) {
    public enum VouchStatus {
        Active,
        Fulfilled,
        Defaulted,
        Released
    }

    Vouch after(VouchResolved event) {
        return voucher.equals(event.voucher()) ? new Vouch(voucher, stars, capital, event.status(), createdAt) : this;
    }
}
