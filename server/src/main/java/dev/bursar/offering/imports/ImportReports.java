package dev.bursar.offering.imports;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.Problem;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.OfferingResult.ReportOutcome;
import dev.bursar.offering.api.OfferingResult.ReportResult;
import dev.bursar.offering.api.ReportCommand.ReportRevenue;
import dev.bursar.server.imports.Admission;
import dev.bursar.server.imports.Directory;
import dev.bursar.server.imports.ImportRows;
import dev.bursar.server.imports.Plan;
import dev.bursar.server.imports.Recipe;
import dev.bursar.server.imports.Sums;
import dev.bursar.server.imports.cell.DecimalMark;
import dev.bursar.server.imports.table.Export;
import dev.bursar.server.imports.table.ImportColumn;
import dev.bursar.server.imports.table.Line;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Revenue by period. */
record ImportReports(OfferingId offering, @Default("false") boolean overrideExisting) implements Recipe {
    private static final String YEARS =
            "year, fiscal year, financial year, calendar year, fy, yr, jahr, geschäftsjahr, kalenderjahr, année, annee, exercice, año, ano, ejercicio, jaar, boekjaar";
    private static final ImportColumn PERIOD = ImportColumn.of(
            "period",
            "period id, month, quarter, qtr, reporting period, month name, month no, month number, fiscal month, fiscal quarter, fiscal period, year month, "
                    + "monat, quartal, zeitraum, periode, mois, trimestre, période, mes, período, periodo, maand, kwartaal, tijdvak",
            "date, period end, datum, fecha, " + YEARS);
    private static final ImportColumn YEAR = ImportColumn.of("year", YEARS, "").optional();
    private static final ImportColumn REVENUE = ImportColumn.of(
                    "amount",
                    "revenue, revenue amount, total revenue, betrag, umsatz, umsatzerlöse, montant, chiffre d'affaires, importe, ingresos, bedrag, omzet",
                    "sales, income, turnover, total, erlöse, einnahmen, ca, revenus, recettes, ventes, ventas, facturación, opbrengst, inkomsten")
            .summed();

    private record Report(Line row, Amount amount) {}

    @Override
    public void admit(Admission admission) {
        admission.requireRight(ReportRevenue.class, offering);
        admission.requireOpen(path("/report-revenue"));
    }

    @Override
    public List<ImportColumn> columns(Directory directory, Set<String> mapped) {

        return List.of(PERIOD, YEAR, REVENUE, ASSET.optional());
    }

    @Override
    public Export export() {
        return new Export(List.of("periodId", "amount", "asset"), /* keyedById= */ false);
    }

    @Override
    public void plan(ImportRows rows, Plan plan) {
        String asset = rows.directory().get(path("")).required("payoutAsset").asString();
        read(rows, asset).forEach((period, report) -> {
            plan.total(asset, report.amount());
            plan.add(path("/report-revenue"), body(period, report.amount()), new Reported(rows, report.row()));
        });
    }

    private static Map<Long, Report> read(ImportRows rows, String asset) {
        // Bursar's own export has a decimal point, even if every amount looks like 1.234.
        boolean asExported = rows.table().exported()
                && rows.table().cells("amount").noneMatch(cell -> cell.text().contains(","));
        DecimalMark usual = asExported ? DecimalMark.point : null;
        Sums sums = new Sums(rows, rows.numbers("amount", usual), new AssetId(asset));
        PeriodColumn periods = new PeriodColumn(rows);
        Map<Long, Report> reports = new LinkedHashMap<>();
        Map<Long, Line> firstRows = new HashMap<>();
        for (Line row : rows.all()) {
            Long period = periods.read(row);
            Sums.Sum sum = sums.read(row);
            if (sum != null && !sum.asset().equals(asset)) {
                rows.problem(
                        row,
                        rows.table().cell(row, "asset").isEmpty() ? "amount" : "asset",
                        "CurrencyMismatch",
                        "This is in %s, and the offering's revenue is in %s.".formatted(sum.asset(), asset));
                sum = null;
            }
            if (sum != null) {
                rows.worth(row, sum);
            }
            Line first = period == null ? null : firstRows.putIfAbsent(period, row);
            if ((first == null || rows.mayRepeat(row, "period", first)) && period != null && sum != null) {
                reports.merge(
                        period,
                        new Report(row, sum.amount()),
                        (earlier, later) ->
                                new Report(earlier.row(), earlier.amount().plus(later.amount())));
            }
        }
        return reports;
    }

    private ObjectNode body(long period, Amount amount) {
        return Plan.body()
                .put("periodId", period)
                .put("amount", amount.toString())
                .put("overrideExisting", overrideExisting);
    }

    private String path(String rest) {
        return "/v1/offerings/" + offering.value() + rest;
    }

    /** A report can be accepted as a command and still not count. */
    private record Reported(ImportRows rows, Line row) implements Plan.Origin {
        @Override
        public void refused(Problem problem) {
            rows.problem(
                    row,
                    "periodId".equals(problem.field()) ? "period" : "amount",
                    problem.code(),
                    rows.directory().wording().of(problem, row));
        }

        @Override
        public void accepted(@Nullable Object result) {
            ReportOutcome outcome = ((ReportResult) requireNonNull(result)).outcome();
            if (outcome == ReportOutcome.Rejected) {
                rows.problem(
                        row,
                        "period",
                        outcome.name(),
                        "This period has a report. Send overrideExisting=true to replace it.");
            } else if (outcome == ReportOutcome.BelowThreshold) {
                rows.problem(row, "amount", outcome.name(), "This is below the offering's minRevenueThreshold.");
            }
        }
    }
}
