package dev.bursar.party.query;

import dev.bursar.core.query.Views;
import dev.bursar.party.api.PartyId;
import java.util.LinkedHashMap;
import java.util.Map;

/** The parties' names as references, for a query that opens them to compare. */
public final class PartyNames {
    private static final int MOST_PARTIES = 10_000;

    private record Newest(Map<PartyId, String> names) {}

    private PartyNames() {}

    /** The names among the newest parties, newest first. */
    public static Map<PartyId, String> newest(Views views) {
        return views.scanOnce(PartyRow.class, Newest.class, () -> new Newest(read(views)))
                .names();
    }

    private static Map<PartyId, String> read(Views views) {
        Map<PartyId, String> names = new LinkedHashMap<>();
        for (PartyRow row : views.from(PartyRow.class).descending().first(PartyRow::position, MOST_PARTIES)) {
            String name = row.view().name();
            if (name != null) {
                names.put(row.id(), name);
            }
        }
        return names;
    }

    public static boolean isErased(PartyId party, Views views) {
        return views.existing(PartyRow.class, party).view().erased();
    }
}
