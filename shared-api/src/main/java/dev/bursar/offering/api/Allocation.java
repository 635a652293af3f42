package dev.bursar.offering.api;

import dev.bursar.offering.api.ShareEvent.ShareSet;

/**
 * How much of an offering is held.
 *
 * @param allocated the sum of the weights
 * @param holderCount how many of them are above 0
 */
public record Allocation(long allocated, long holderCount) {
    static final Allocation NONE = new Allocation(0, 0);

    Allocation after(ShareSet change) {
        return new Allocation(
                allocated + change.weight() - change.previous(),
                holderCount + Long.signum(change.weight()) - Long.signum(change.previous()));
    }
}
