package dev.bursar.invoice.query;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.invoice.api.NotificationType;
import dev.bursar.party.api.PartyId;
import java.util.List;

@Table(name = "inbox", key = "party")
record InboxRow(PartyId party, List<NotificationType> muted, long total, long unread) {
    static InboxRow of(PartyId party, Tables tables) {
        return requireNonNullElse(tables.find(InboxRow.class, party), new InboxRow(party, List.of(), 0, 0));
    }
}
