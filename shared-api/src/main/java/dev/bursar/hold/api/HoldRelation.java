package dev.bursar.hold.api;

/** How a caller may be related to a hold. */
public final class HoldRelation {
    public static final String PAYER = "payer";
    public static final String PAYEE = "payee";

    private HoldRelation() {}
}
