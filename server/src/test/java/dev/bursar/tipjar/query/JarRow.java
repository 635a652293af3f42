package dev.bursar.tipjar.query;

import dev.bursar.core.query.table.Table;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import dev.bursar.tipjar.api.JarId;
import dev.bursar.tipjar.api.JarView;

@Table(
        name = "jar",
        key = "id",
        indexes = {"position", "keeper, position"})
record JarRow(JarId id, long position, PartyId keeper, AssetId asset, long tips) {
    JarView view() {
        return new JarView(id, keeper, asset, tips);
    }
}
