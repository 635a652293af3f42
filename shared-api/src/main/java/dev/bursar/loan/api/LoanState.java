package dev.bursar.loan.api;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Amount;
import dev.bursar.loan.api.LoanEvent.LoanAutoPaySet;
import dev.bursar.loan.api.LoanEvent.LoanDisbursed;
import dev.bursar.loan.api.LoanEvent.LoanRequested;
import dev.bursar.loan.api.LoanEvent.VouchCreated;
import dev.bursar.loan.api.LoanEvent.VouchResolved;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A loan as its events leave it.
 *
 * @param dueAt that of its first payment, or null until it is disbursed
 * @param vouches oldest first, without those that were withdrawn
 */
public record LoanState(
        LoanRef ref,
        LoanTerms terms,
        LoanStatus status,
        @Nullable Instant dueAt,
        List<Vouch> vouches,
        boolean autoPay,
        LoanLosses losses) {
    public LoanState(LoanRef ref, LoanTerms terms, LoanStatus status, @Nullable Instant dueAt, List<Vouch> vouches) {
        this(ref, terms, status, dueAt, vouches, false, LoanLosses.NONE);
    }

    public static LoanState of(LoanRequested event) {
        return new LoanState(
                event.ref(), event.terms(), LoanStatus.Pending, null, List.of(), event.autoPay(), LoanLosses.NONE);
    }

    public LoanState after(LoanEvent event) {
        return new LoanState(
                ref,
                terms,
                status.after(event),
                event instanceof LoanDisbursed e ? e.dueAt() : dueAt,
                vouchesAfter(event),
                event instanceof LoanAutoPaySet set ? set.enabled() : autoPay,
                losses.after(event));
    }

    public Amount totalCapital() {
        return Amount.sum(vouches, Vouch::capital);
    }

    public boolean isVouchedBy(PartyId party) {
        return vouches.stream().anyMatch(vouch -> vouch.voucher().equals(party));
    }

    public boolean isCompletedBy(Amount moreCapital) {
        return vouches.size() + 1 >= terms.minVouches()
                && moreCapital.isAtLeast(terms.minCapital().minus(totalCapital()));
    }

    /** The last moment at which a disbursed loan that has paid nothing cannot be defaulted. */
    public Instant graceEnds() {
        return requireNonNull(dueAt).plusSeconds(terms.graceSeconds());
    }

    private List<Vouch> vouchesAfter(LoanEvent event) {
        if (event instanceof VouchCreated e) {
            return Stream.concat(
                            vouches.stream(),
                            Stream.of(new Vouch(
                                    e.voucher(), e.stars(), e.capital(), Vouch.VouchStatus.Active, e.createdAt())))
                    .toList();
        }
        if (event instanceof VouchResolved e && e.withdrawn()) {
            return vouches.stream()
                    .filter(vouch -> !vouch.voucher().equals(e.voucher()))
                    .toList();
        }
        return event instanceof VouchResolved e
                ? vouches.stream().map(vouch -> vouch.after(e)).toList()
                : vouches;
    }
}
