package dev.bursar.invoice.api;

import dev.bursar.core.api.Amount;

/** The service fee for each timing, fixed when a bid is accepted so that no later setting alters it. */
public record ServiceFees(Amount early, Amount onTime, Amount late) {
    public static final ServiceFees NONE = new ServiceFees(Amount.ZERO, Amount.ZERO, Amount.ZERO);

    public Amount when(Timing timing) {
        return switch (timing) {
            case Early -> early;
            case OnTime -> onTime;
            case Late -> late;
        };
    }
}
