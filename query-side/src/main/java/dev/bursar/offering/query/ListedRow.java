package dev.bursar.offering.query;

import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Select;
import dev.bursar.core.query.table.Table;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.party.api.PartyId;

/**
 * A party on an offering's blacklist or whitelist.
 *
 * @param position when it was last added
 */
@Table(name = "offering_listed", key = "offering, black, investor", indexes = "offering, black, position")
record ListedRow(OfferingId offering, boolean black, PartyId investor, long position) {
    static Select<ListedRow> list(OfferingId offering, boolean black, Views views) {
        return views.from(ListedRow.class)
                .where(ListedRow::offering)
                .is(offering)
                .where(ListedRow::black)
                .is(black);
    }
}
