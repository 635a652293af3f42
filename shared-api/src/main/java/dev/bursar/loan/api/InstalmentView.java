package dev.bursar.loan.api;

import dev.bursar.core.api.Amount;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A line of a loan's schedule. It has no due time until the loan is disbursed. */
public record InstalmentView(
        int number,
        @Nullable Instant dueAt,
        Amount principal,
        Amount interest,
        Amount fee,
        Amount paid,
        InstalmentStatus status) {
    public enum InstalmentStatus {
        Paid,
        Due,
        Upcoming,
        Waived
    }

    InstalmentView undated(InstalmentStatus as) {
        return new InstalmentView(number, null, principal, interest, Amount.ZERO, Amount.ZERO, as);
    }
}
