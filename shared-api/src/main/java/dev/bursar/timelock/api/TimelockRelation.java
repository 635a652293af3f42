package dev.bursar.timelock.api;

/** How a caller may be related to a timelock. */
public final class TimelockRelation {
    public static final String DEPOSITOR = "depositor";
    public static final String CLAIMANT = "claimant";

    private TimelockRelation() {}
}
