package dev.bursar.offering.api;

/** How a caller may be related to an offering. */
public final class OfferingRelation {
    public static final String ISSUER = "issuer";
    public static final String DELEGATE = "delegate";

    private OfferingRelation() {}
}
