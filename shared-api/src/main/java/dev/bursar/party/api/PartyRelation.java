package dev.bursar.party.api;

/** How a caller may be related to the party that a route names. */
public final class PartyRelation {
    public static final String SELF = "self";

    /** The party's agent, for as long as it holds that role. */
    public static final String ITS_AGENT = "its agent";

    private PartyRelation() {}
}
