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
import dev.bursar.server.imports.cell.Dates;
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
    private static final ImportColumn PERIOD =
            ImportColumn.of("period", "period id, month, quarter, reporting period", "date, period end, year");
    private static final ImportColumn REVENUE = ImportColumn.of(
                    "amount", "revenue, revenue amount, total revenue", "sales, income, turnover, total")
            .summed();

    private record Report(Line row, Amount amount) {}

    @Override
    public void admit(Admission admission) {
        admission.requireRight(ReportRevenue.class, offering);
        admission.requireOpen(path("/report-revenue"));
    }

    @Override
    public List<ImportColumn> columns(Directory directory, Set<String> mapped) {

        return List.of(PERIOD, REVENUE, ASSET.optional());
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
        DecimalMark usual = rows.table().exported() ? DecimalMark.point : null;
        Sums sums = new Sums(rows, rows.numbers("amount", usual), new AssetId(asset));
        Dates dates = rows.dates("period");
        Map<Long, Report> reports = new LinkedHashMap<>();
        Map<Long, Line> firstRows = new HashMap<>();
        for (Line row : rows.all()) {
            Long period = rows.read(row, "period", cell -> PeriodIds.read(cell, dates));
            if (period != null && PeriodIds.couldBeDate(period)) {
                rows.findings()
                        .warn(
                                "Periods such as 45322 were read as whole numbers. If they are dates, format them as dates.");
            }
            Sums.Sum sum = sums.read(row);
            if (sum != null && !sum.asset().equals(asset)) {
                rows.problem(row, "asset", "CurrencyMismatch", "The offering's revenue is in " + asset + ".");
                sum = null;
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
                    row, "periodId".equals(problem.field()) ? "period" : "amount", problem.code(), problem.detail());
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
