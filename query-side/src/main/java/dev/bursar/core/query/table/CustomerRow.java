package dev.bursar.core.query.table;

import dev.bursar.party.api.PartyId;

/**
 * A party that its agent could act for now, and that is not suspended. No other table may use these column names, since
 * {@link Select#naming} leaves the other side unqualified.
 */
@Table(name = "party_customer", key = "customerId", indexes = "customerAgent, customerId")
public record CustomerRow(PartyId customerId, PartyId customerAgent) {}
