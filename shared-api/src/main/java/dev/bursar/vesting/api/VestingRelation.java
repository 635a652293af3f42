package dev.bursar.vesting.api;

/** How a caller may be related to a grant. */
public final class VestingRelation {
    public static final String GRANTOR = "grantor";
    public static final String BENEFICIARY = "beneficiary";

    private VestingRelation() {}
}
