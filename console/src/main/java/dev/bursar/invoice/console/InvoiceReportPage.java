package dev.bursar.invoice.console;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.Filters;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.invoice.api.InvoiceMetrics;
import dev.bursar.invoice.api.InvoiceReport;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.KycId;
import dev.bursar.invoice.api.KycId.InvestorId;
import dev.bursar.ledger.api.AssetId;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The report of a business, of an investor or of all invoices, for one asset and period. */
record InvoiceReportPage(Visit visit) {
    static final String OF_ALL = "/system/invoice-metrics";

    Screen of(KycId owner) {
        Screen screen =
                new Screen("Report").below(visit.show().name(owner.party()).text(), owner.source());
        boolean investor = owner instanceof InvestorId;
        answer(screen, InvoiceReport.class, (asset, report) -> {
            screen.figure(
                    investor ? "Earned" : "Invoiced",
                    visit.show().money(investor ? report.netReturn() : report.volume(), asset));
            fill(screen, asset, report);
        });
        return screen.state(
                investor
                        ? "The invoices funded in the period, as they stand now. Earnings count closed invoices, after fees and losses."
                        : "The invoices offered in the period, as they stand now.");
    }

    Screen ofAll() {
        Screen screen = new InvoiceRoles(visit)
                .withTabs(new Screen("Invoice report"))
                .state("The invoices offered in the period, as they stand now.");
        answer(screen, InvoiceMetrics.class, (asset, metrics) -> {
            screen.figure("Invoiced", visit.show().money(metrics.report().volume(), asset));
            fill(screen, asset, metrics.report());
            screen.aside(new Card(
                    "Today",
                    new Facts()
                            .add("Verified businesses", Shown.count(metrics.verifiedBusinesses()))
                            .add("Verified investors", Shown.count(metrics.verifiedInvestors()))
                            .add(
                                    "Fees not yet shared out",
                                    visit.show().money(metrics.undistributedFees(), asset),
                                    Action.command("Share out", "/system/distribute-invoice-revenue")
                                            .with("asset", asset))));
        });
        return screen;
    }

    private <T> void answer(Screen screen, Class<T> type, BiConsumer<AssetId, T> draw) {
        Filters filters = new Filters(
                visit,
                visit.path(),
                Set.of(),
                form -> form.input("asset")
                        .value(new InvoiceAssets(visit)
                                .allowed().stream().findFirst().orElse(null)));
        Optional<Map.Entry<AssetId, T>> answer = filters.answer(parameters -> {
            T report = visit.query(visit.path(), type).with(parameters).one();
            return Map.entry(new AssetId(requireNonNull(parameters.get("asset"))), report);
        });
        filters.form().ifPresent(form -> screen.add(new Card("", form)));
        answer.ifPresent(found -> draw.accept(found.getKey(), found.getValue()));
    }

    private void fill(Screen screen, AssetId asset, InvoiceReport report) {
        Show show = visit.show();
        screen.figure(
                        "Advanced",
                        show.money(report.advanced(), asset)
                                .withNote("on " + Words.count(report.fundedCount(), "invoice")))
                .figure("Repaid in full", show.percent(report.successRateBps()))
                .figure("Defaulted", show.percent(report.defaultRateBps()))
                .add(new Card(
                        "Invoices by status",
                        counts("Status", report.countByStatus(), name -> show.status(InvoiceStatus.valueOf(name)))
                                .ifEmpty("There are no invoices in this asset and period.")))
                .add(new Card("Invoices by category", counts("Category", report.countByCategory(), Shown::text)))
                .aside(new Card(
                        "Details",
                        new Facts()
                                .add("Invoices", Shown.count(report.invoiceCount()))
                                .add("Average invoice", show.money(report.averageAmount(), asset))
                                .add("Returned to investors", show.money(report.returned(), asset))
                                .add("Investors' earnings", show.money(report.netReturn(), asset))
                                .add("Fees", show.money(report.fees(), asset))
                                .add(
                                        "Average wait for funding",
                                        report.fundedCount() == 0 ? null : roughly(report.averageFundingSeconds()))
                                .add(
                                        "Average time to repay",
                                        report.successRateBps().value() == 0
                                                ? null
                                                : roughly(report.averageSettlementSeconds()))
                                .add(
                                        "Average rating",
                                        report.ratingCount() == 0
                                                ? null
                                                : Shown.text(BigDecimal.valueOf(report.averageRatingHundredths(), 2)
                                                                + " of 5")
                                                        .withNote("from "
                                                                + Words.count(report.ratingCount(), "rating")))));
    }

    private static String roughly(long seconds) {
        long days = Duration.ofSeconds(seconds).toDays();
        return days == 0 ? "Under a day" : Words.count(days, "day");
    }

    private static DataTable<?> counts(String label, Map<String, Long> counts, Function<String, Shown> name) {
        return DataTable.of(counts.entrySet().stream()
                        .filter(each -> each.getValue() > 0)
                        .toList())
                .column(label, each -> name.apply(each.getKey()))
                .amount("Invoices", each -> Shown.count(each.getValue()));
    }
}
