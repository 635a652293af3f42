package dev.bursar.offering.imports;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Default;
import dev.bursar.offering.api.OfferingError;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.ShareCommand.SetHolderShares;
import dev.bursar.party.api.PartyCommand.RegisterParty;
import dev.bursar.server.imports.Admission;
import dev.bursar.server.imports.Directory;
import dev.bursar.server.imports.ImportRows;
import dev.bursar.server.imports.PartyColumn;
import dev.bursar.server.imports.Plan;
import dev.bursar.server.imports.Recipe;
import dev.bursar.server.imports.RefusalWording;
import dev.bursar.server.imports.cell.Numbers;
import dev.bursar.server.imports.table.Export;
import dev.bursar.server.imports.table.ImportColumn;
import dev.bursar.server.imports.table.ImportTable;
import dev.bursar.server.imports.table.Line;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A cap table. Holders that it leaves out keep what they have.
 *
 * @param partiesOnly whether to register its unknown holders and set no share, for a caller who may only do that
 */
record ImportHolders(OfferingId offering, @Default("false") boolean partiesOnly) implements Recipe {
    private static final String HOW_TO_REGISTER =
            "To register every unknown holder, have the admin or an agent send this file with "
                    + "createParties=true&partiesOnly=true, and then send it again. The issuer's agent can do both at once, with createParties=true and Bursar-Act-As.";
    private static final int MOST_NAMED = 10;
    private static final int SHARES_AT_ONCE = 10_000;
    private static final ImportColumn HOLDER = ImportColumn.of(
                    "holder",
                    "investor, shareholder, stockholder, holder id, holder name, investor id, investor name, shareholder id, shareholder name, gesellschafter, aktionär, anleger, actionnaire, investisseur, associé, accionista, inversor, inversionista, aandeelhouder, investeerder",
                    "name, party, owner, member, inhaber, nom, titulaire, nombre, socio, titular, naam, houder")
            .namingGroups();
    private static final ImportColumn SHARE = ImportColumn.of(
                    "share",
                    "share %, % share, percent, percentage, %, ownership, ownership %, % ownership, stake, pct",
                    "anteil, prozent, beteiligung, pourcentage, participation, porcentaje, participación, aandeel, belang")
            .summed()
            .optional();
    private static final ImportColumn BPS =
            ImportColumn.of("shareBps", "bps, basis points", "").summed().optional();
    private static final ImportColumn UNITS = ImportColumn.of(
                    "units",
                    "shares, number of shares, no. of shares, shares held, units held, number of units",
                    "quantity, anteile, aktien, stück, actions, parts, nombre d'actions, acciones, participaciones, aandelen, aantal aandelen")
            .summed()
            .optional();

    private record Stake(Line row, String holder, long weight) {}

    @Override
    public void admit(Admission admission) {
        if (partiesOnly) {
            admission.requireRight(RegisterParty.class, admission.caller().party());
            return;
        }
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
        PartyColumn holders = new PartyColumn(rows, plan, "holder", HOW_TO_REGISTER);
        if (partiesOnly) {
            register(rows, holders);
            return;
        }
        JsonNode terms = rows.directory().get(path(""));
        boolean inUnits = terms.hasNonNull("totalUnits");
        String column = weightColumn(rows, inUnits);
        String measure = inUnits ? "units" : "shareBps";
        long whole = inUnits ? terms.required("totalUnits").asLong() : Bps.WHOLE;
        List<Stake> stakes = new ArrayList<>(read(rows, holders, column, whole));
        if (column.equals("share")
                && stakes.size() > 1
                && stakes.stream().mapToLong(Stake::weight).sum() == 100) {
            rows.findings()
                    .warn(
                            "The shares add up to 1%. They were read as percentages, so 0.25 is 0.25% and not a quarter.");
        }
        Map<String, Long> held = held(rows, measure);
        if (Admission.isDryRun(rows)) {
            summarize(rows, stakes, held, column, terms.required("issuer").asString());
        }
        stakes.sort(Comparator.comparing(stake -> stake.weight() >= held.getOrDefault(stake.holder(), 0L)));
        for (int start = 0; start < stakes.size(); start += SHARES_AT_ONCE) {
            List<Stake> some = stakes.subList(start, Math.min(stakes.size(), start + SHARES_AT_ONCE));
            ObjectNode body = Plan.body();
            ArrayNode shares = body.putArray("shares");
            some.forEach(
                    stake -> shares.addObject().put("holder", stake.holder()).put(measure, stake.weight()));
            plan.add(path("/set-holder-shares"), body, problem -> {
                // While rows are missing for their own faults, the sum says nothing.
                if (rows.findings().count() == 0) {
                    Line last = some.get(some.size() - 1).row();
                    rows.problem(
                            last,
                            column,
                            problem.code(),
                            problem.code().equals(OfferingError.SharesExceedTotal.name())
                                    ? "The file's shares sum to %s, and holders that it leaves out keep %s. Together they may have %s. To take a holder's share away, list it with 0."
                                            .formatted(
                                                    inWords(sum(stakes), column),
                                                    inWords(sum(untouched(stakes, held)), column),
                                                    inWords(BigInteger.valueOf(whole), column))
                                    : rows.directory().wording().of(problem, last));
                }
            });
        }
    }

    private Collection<Stake> read(ImportRows rows, PartyColumn holders, String column, long whole) {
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

    private static void register(ImportRows rows, PartyColumn holders) {
        rows.all().forEach(holders::read);
        if (holders.registered() == 0 && rows.findings().count() == 0) {
            rows.findings()
                    .problem(
                            rows.table().headerRow(),
                            "holder",
                            null,
                            "NoRows",
                            "Every holder is registered already. The issuer can send the file without partiesOnly.");
        }
        rows.findings().warn("No share was set. The issuer can now send the file without partiesOnly.");
    }

    private Map<String, Long> held(ImportRows rows, String measure) {
        Map<String, Long> held = new LinkedHashMap<>();
        rows.directory()
                .forEach(
                        path("/holders"),
                        holding -> held.put(
                                holding.required("holder").asString(),
                                holding.required(measure).asLong()));
        return held;
    }

    private static void summarize(
            ImportRows rows, List<Stake> stakes, Map<String, Long> held, String column, String issuer) {
        rows.findings().warn("The file's shares sum to %s.".formatted(inWords(sum(stakes), column)));
        Map<String, Long> untouched = untouched(stakes, held);
        if (!untouched.isEmpty()) {
            String names = untouched.keySet().stream()
                    .limit(MOST_NAMED)
                    .collect(Collectors.joining(", ", ": ", untouched.size() > MOST_NAMED ? " and others" : ""));
            rows.findings()
                    .warn("Holders that the file leaves untouched, %d in all, keep %s%s."
                            .formatted(
                                    untouched.size(),
                                    inWords(sum(untouched), column),
                                    rows.directory().callerReadsFor(issuer) ? names : ""));
        }
    }

    private static Map<String, Long> untouched(List<Stake> stakes, Map<String, Long> held) {
        Map<String, Long> untouched = new LinkedHashMap<>(held);
        stakes.forEach(stake -> untouched.remove(stake.holder()));
        untouched.values().removeIf(weight -> weight == 0);
        return untouched;
    }

    private static BigInteger sum(List<Stake> stakes) {
        return stakes.stream()
                .map(stake -> BigInteger.valueOf(stake.weight()))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static BigInteger sum(Map<String, Long> weights) {
        return weights.values().stream().map(BigInteger::valueOf).reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** In the measure of the file's own column. */
    private static String inWords(BigInteger weight, String column) {
        return switch (column) {
            case "share" -> RefusalWording.percent(weight.longValueExact());
            case "units" -> weight + " units";
            default -> weight + " basis points";
        };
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
