package dev.bursar.invoice.api;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.invoice.api.InsuranceEvent.InsuranceAdded;
import dev.bursar.invoice.api.InsuranceEvent.InsuranceClaimed;
import dev.bursar.invoice.api.InsuranceEvent.InsuranceReleased;
import dev.bursar.invoice.api.InsuranceEvent.InsuranceRequestCancelled;
import dev.bursar.invoice.api.InsuranceEvent.InsuranceRequested;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

/**
 * Cover for an investor's principal, which an insurer locks in the invoice's account.
 *
 * @param claim null unless it is {@code Claimed}
 */
public record Insurance(
        PartyId insurer,
        InsuranceStatus status,
        Bps coverageBps,
        Amount cover,
        Amount premium,
        @Nullable Amount claim) {
    private static final Bps PREMIUM_RATE = new Bps(200);

    public enum InsuranceStatus {
        Requested,
        Active,
        Claimed,
        Released
    }

    public static Amount premiumFor(Amount cover) {
        return PREMIUM_RATE.of(cover).max(Amount.of(1));
    }

    static Insurance of(InsuranceRequested e) {
        return new Insurance(e.insurer(), InsuranceStatus.Requested, e.coverageBps(), e.cover(), e.premium(), null);
    }

    /** A request is forgotten when it is cancelled, or when its invoice ends. */
    @Nullable
    Insurance after(InvoiceEvent event, InvoiceStatus invoice) {
        if (event instanceof InsuranceAdded e) {
            return new Insurance(insurer, InsuranceStatus.Active, coverageBps, e.cover(), premiumFor(e.cover()), null);
        }
        if (event instanceof InsuranceReleased) {
            return with(InsuranceStatus.Released, null);
        }
        if (event instanceof InsuranceClaimed e) {
            return with(InsuranceStatus.Claimed, e.claim());
        }
        return event instanceof InsuranceRequestCancelled || (isRequested() && !invoice.isActive()) ? null : this;
    }

    public boolean isRequested() {
        return status == InsuranceStatus.Requested;
    }

    public boolean isActive() {
        return status == InsuranceStatus.Active;
    }

    private Insurance with(InsuranceStatus status, @Nullable Amount claim) {
        return new Insurance(insurer, status, coverageBps, cover, premium, claim);
    }
}
