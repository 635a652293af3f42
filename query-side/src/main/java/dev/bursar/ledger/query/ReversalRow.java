package dev.bursar.ledger.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.ledger.api.Reversal;
import dev.bursar.ledger.api.ReversalId;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

/** The payer is who gets back what it had transferred to the party */
@Table(
        name = "reversal",
        key = "id",
        indexes = {"position", "corrects, position", "party, position", "payer, position"})
record ReversalRow(
        ReversalId id,
        long position,
        long corrects,
        @Nullable PartyId party,
        @Nullable PartyId payer,
        Reversal view) {}
