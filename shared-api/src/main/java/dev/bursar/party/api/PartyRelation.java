package dev.bursar.party.api;

/** How a caller may be related to the party that a route names. */
public final class PartyRelation {
    public static final String SELF = "self";

    private PartyRelation() {}
}
