package dev.bursar.offering.imports;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Bps;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.ShareCommand.SetHolderShares;
import dev.bursar.server.imports.Admission;
import dev.bursar.server.imports.Directory;
import dev.bursar.server.imports.ImportRows;
import dev.bursar.server.imports.PartyColumn;
import dev.bursar.server.imports.Plan;
import dev.bursar.server.imports.Recipe;
import dev.bursar.server.imports.cell.Numbers;
import dev.bursar.server.imports.table.Export;
import dev.bursar.server.imports.table.ImportColumn;
import dev.bursar.server.imports.table.ImportTable;
import dev.bursar.server.imports.table.Line;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A cap table. Holders that it leaves out keep what they have. */
record ImportHolders(OfferingId offering) implements Recipe {
    private static final int SHARES_AT_ONCE = 10_000;
    private static final ImportColumn HOLDER = ImportColumn.of(
            "holder",
            "investor, shareholder, stockholder, holder id, holder name, investor id, investor name, shareholder id, shareholder name",
            "name, party, owner, member");
    private static final ImportColumn SHARE = ImportColumn.of(
                    "share",
                    "share %, % share, percent, percentage, %, ownership, ownership %, % ownership, stake, pct",
                    "")
            .summed()
            .optional();
    private static final ImportColumn BPS =
            ImportColumn.of("shareBps", "bps, basis points", "").summed().optional();
    private static final ImportColumn UNITS = ImportColumn.of(
                    "units",
                    "shares, number of shares, no. of shares, shares held, units held, number of units",
                    "quantity")
            .summed()
            .optional();

    private record Stake(Line row, String holder, long weight) {}

    @Override
    public void admit(Admission admission) {
        admission.requireRight(SetHolderShares.class, offering);
        admission.requireOpen(path("/set-holder-shares"));
    }

    @Override
    public List<ImportColumn> columns(Directory directory, Set<String> mapped) {
        List<ImportColumn> weights =
                directory.get(path("")).hasNonNull("totalUnits") ? List.of(UNITS) : List.of(SHARE, BPS);
        List<ImportColumn> named = Stream.of(SHARE, BPS, UNITS)
                .filter(column -> mapped.contains(column.name()))
                .toList();
        return Stream.concat(Stream.of(HOLDER), (named.isEmpty() ? weights : named).stream())
                .toList();
    }

    @Override
    public Export export() {
        return new Export(List.of("holder", "shareBps", "units"), /* keyedById= */ true);
    }

    @Override
    public void plan(ImportRows rows, Plan plan) {
        JsonNode terms = rows.directory().get(path(""));
        boolean inUnits = terms.hasNonNull("totalUnits");
        String column = weightColumn(rows, inUnits);
        String measure = inUnits ? "units" : "shareBps";
        List<Stake> stakes = new ArrayList<>(
                read(rows, plan, column, inUnits ? terms.required("totalUnits").asLong() : Bps.WHOLE));
        if (column.equals("share")
                && stakes.size() > 1
                && stakes.stream().mapToLong(Stake::weight).sum() == 100) {
            rows.findings()
                    .warn(
                            "The shares add up to 1%. They were read as percentages, so 0.25 is 0.25% and not a quarter.");
        }
        Set<String> decreased = decreased(rows, stakes, measure);
        stakes.sort(Comparator.comparing(stake -> !decreased.contains(stake.holder())));
        for (int start = 0; start < stakes.size(); start += SHARES_AT_ONCE) {
            List<Stake> some = stakes.subList(start, Math.min(stakes.size(), start + SHARES_AT_ONCE));
            ObjectNode body = Plan.body();
            ArrayNode shares = body.putArray("shares");
            some.forEach(
                    stake -> shares.addObject().put("holder", stake.holder()).put(measure, stake.weight()));
            plan.add(path("/set-holder-shares"), body, problem -> {
                // While rows are missing for their own faults, the sum says nothing.
                if (rows.findings().count() == 0) {
                    rows.problem(some.get(some.size() - 1).row(), column, problem.code(), problem.detail());
                }
            });
        }
    }

    private Collection<Stake> read(ImportRows rows, Plan plan, String column, long whole) {
        PartyColumn holders = new PartyColumn(rows, plan, "holder");
        Numbers numbers = rows.numbers(column);
        Map<String, Stake> stakes = new LinkedHashMap<>();
        for (Line row : rows.all()) {
            String holder = holders.read(row);
            Long read = rows.read(
                    row, column, cell -> column.equals("share") ? numbers.basisPoints(cell) : numbers.count(cell));
            long weight = requireNonNullElse(read, 0L);
            Stake earlier = holder == null ? null : stakes.get(holder);
            if (earlier != null && !rows.mayRepeat(row, "holder", earlier.row())) {
                continue;
            }
            long sum = weight + (earlier == null ? 0 : earlier.weight());
            if (weight < 0 || sum > whole) {
                rows.problem(
                        row,
                        column,
                        column.equals("units") ? "InvalidUnits" : "InvalidShareBps",
                        "A holder's %s must be from 0 to %s."
                                .formatted(column, column.equals("share") ? "100%" : whole));
            } else if (holder != null) {
                stakes.put(holder, new Stake(earlier == null ? row : earlier.row(), holder, sum));
            }
        }
        return stakes.values();
    }

    private Set<String> decreased(ImportRows rows, List<Stake> stakes, String measure) {
        Map<String, Long> wanted = stakes.stream().collect(Collectors.toMap(Stake::holder, Stake::weight));
        Set<String> decreased = new HashSet<>();
        rows.directory().forEach(path("/holders"), held -> {
            String holder = held.required("holder").asString();
            if (wanted.getOrDefault(holder, Long.MAX_VALUE)
                    < held.required(measure).asLong()) {
                decreased.add(holder);
            }
        });
        return decreased;
    }

    private static String weightColumn(ImportRows rows, boolean inUnits) {
        ImportTable table = rows.table();
        List<String> found =
                Stream.of("share", "shareBps", "units").filter(table::has).toList();
        if (found.size() == 1 && found.get(0).equals("units") == inUnits) {
            return found.get(0);
        }
        String column = inUnits ? "units" : "share";
        rows.findings()
                .problem(
                        table.headerRow(),
                        column,
                        null,
                        found.size() > 1 ? "AmbiguousColumn" : "MissingColumn",
                        inUnits
                                ? "This offering counts units, and no column holds any. Name one with map.units=."
                                : "This offering takes percentages or basis points, from exactly one column. Name it with map.share= or map.shareBps=.");
        throw rows.findings().rejection();
    }

    private String path(String rest) {
        return "/v1/offerings/" + offering.value() + rest;
    }
}
