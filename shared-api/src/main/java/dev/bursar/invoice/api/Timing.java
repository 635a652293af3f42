package dev.bursar.invoice.api;

import java.time.Instant;

/** When an invoice's closing payment comes. */
public enum Timing {
    Early,
    OnTime,
    Late;

    public static Timing of(Instant payment, Instant dueDate) {
        if (payment.equals(dueDate)) {
            return OnTime;
        }
        return payment.isBefore(dueDate) ? Early : Late;
    }
}
