package dev.bursar.vault.api;

import dev.bursar.core.api.Amount;

/**
 * What a vault's last charge for an API left unpaid, in parts of which the price's {@code perCalls} make one unit.
 *
 * @param position that of the charge
 */
public record CallCarry(Amount remainder, long position) {
    public static final CallCarry NONE = new CallCarry(Amount.ZERO, 0);
}
