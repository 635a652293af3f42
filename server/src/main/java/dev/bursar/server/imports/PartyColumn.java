package dev.bursar.server.imports;

import dev.bursar.core.api.Id;
import dev.bursar.server.imports.cell.BadCell;
import dev.bursar.server.imports.cell.Cell;
import dev.bursar.server.imports.cell.Identifiers;
import dev.bursar.server.imports.table.Line;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the party that each cell of a column names. No problem or preview gives away an id or a name. */
public final class PartyColumn {
    private final ImportRows rows;
    private final Plan plan;
    private final String column;
    /** For each text of the column, the ids that it fits. Two are enough to know. */
    private final Map<String, List<String>> fits = new HashMap<>();

    private String advice;
    private int registered;

    /** The ids made up for new parties, which would tell a preview's reader nothing. */
    private final Set<String> madeUp = new HashSet<>();

    public PartyColumn(ImportRows rows, Plan plan, String column) {
        this(
                rows,
                plan,
                column,
                "The admin, or an agent that may import this file, can send createParties=true to register every unknown one.");
    }

    /** Takes the advice on how to have unknown parties registered, which only the first one's problem gives. */
    public PartyColumn(ImportRows rows, Plan plan, String column, String advice) {
        this.advice = " " + advice;
        this.rows = rows;
        this.plan = plan;
        this.column = column;
        rows.table()
                .cells(column)
                .forEach(cell -> fits.put(Directory.key(Identifiers.withoutFraction(cell.text())), List.of()));
        rows.directory().forEach("/v1/parties", party -> {
            String id = party.required("id").asString();
            Stream.of(id, party.path("name").asString(""))
                    .map(Directory::key)
                    .distinct()
                    .forEach(key -> fits.computeIfPresent(
                            key, (same, ids) -> ids.isEmpty() ? List.of(id) : List.of(ids.get(0), id)));
        });
    }

    public @Nullable String read(Line row) {
        String id = rows.read(row, column, cell -> find(row, cell));
        if (!rows.directory().callerReadsEverything() || madeUp.contains(id)) {
            rows.show(row, column, rows.table().cell(row, column).text());
        }
        return id;
    }

    /** How many of the parties read so far are new. */
    public int registered() {
        return registered;
    }

    private String find(Line row, Cell cell) {
        String name = Identifiers.read(cell);
        List<String> ids = fits.getOrDefault(Directory.key(name), List.of());
        if (ids.size() > 1) {
            throw new BadCell(
                    "AmbiguousParty",
                    "This is the id or name of more than one party. Write an id or name that only one has.");
        }
        if (!ids.isEmpty()) {
            return ids.get(0);
        }
        if (!rows.reading().createParties()) {
            String detail = "No party has this id or name." + advice;
            advice = "";
            throw new BadCell("PartyNotFound", detail);
        }
        String id = Id.isWellFormed(name) ? name : UUID.randomUUID().toString();
        if (!id.equals(name)) {
            madeUp.add(id);
        }
        fits.put(Directory.key(name), List.of(id));
        plan.register(row, column, id, name);
        registered++;
        return id;
    }
}
