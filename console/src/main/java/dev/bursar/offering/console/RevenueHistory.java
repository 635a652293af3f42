package dev.bursar.offering.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Chart;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.offering.api.DepositedPeriod;
import dev.bursar.offering.api.RevenueReport;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An offering's reports and deposits, side by side for each period. */
record RevenueHistory(SeenOffering offering, List<PeriodFigures> periods, boolean isCut) {
    record PeriodFigures(
            long id,
            @Nullable RevenueReport report,
            @Nullable DepositedPeriod deposit) {}
    /** The latest so many of each, in the order of the periods. */
    static RevenueHistory of(SeenOffering offering, int most) {
        List<RevenueReport> reports =
                offering.query("/reports", RevenueReport.class).newestFirst().first(most + 1);
        List<DepositedPeriod> deposits =
                offering.query("/periods", DepositedPeriod.class).newestFirst().first(most + 1);
        Map<Long, PeriodFigures> byId = new TreeMap<>();
        reports.forEach(report -> byId.put(report.periodId(), new PeriodFigures(report.periodId(), report, null)));
        deposits.forEach(deposit -> byId.merge(
                deposit.periodId(),
                new PeriodFigures(deposit.periodId(), null, deposit),
                (reported, paid) -> new PeriodFigures(paid.id(), reported.report(), deposit)));
        List<PeriodFigures> all = List.copyOf(byId.values());
        return new RevenueHistory(offering, all.subList(Math.max(0, all.size() - most), all.size()), all.size() > most);
    }
    /** The first report after the last period that has a deposit, if the holders are due a part of it. */
    Optional<RevenueReport> awaitingDeposit() {
        long last = periods.stream()
                .filter(period -> period.deposit() != null)
                .mapToLong(PeriodFigures::id)
                .max()
                .orElse(0);
        return periods.stream()
                .filter(period -> period.id() > last)
                .flatMap(period -> Stream.ofNullable(period.report()))
                .filter(report -> offering.holdersPartOf(report).isPositive())
                .findFirst();
    }

    Optional<DepositedPeriod> depositOf(long id) {
        return periods.stream().filter(period -> period.id() == id).findFirst().map(PeriodFigures::deposit);
    }

    Action depositFor(long period) {
        return offering.command("Deposit", "deposit-revenue").with("periodId", PeriodWords.of(period));
    }

    Card chart() {
        Chart chart = Chart.bars("Period", "Revenue reported", "Deposited for holders");
        periods.forEach(period -> chart.add(PeriodWords.of(period.id()), reported(period), deposited(period)));
        return new Card("Revenue", chart)
                .about(
                        isCut
                                ? "The latest " + Words.count(periods.size(), "period") + ". The tabs have all of them."
                                : "");
    }

    Card latest(int rows) {
        List<PeriodFigures> latest =
                new ArrayList<>(periods.subList(Math.max(0, periods.size() - rows), periods.size()));
        Collections.reverse(latest);
        return new Card(
                "Latest periods",
                DataTable.of(latest)
                        .column("Period", period -> Shown.label(PeriodWords.of(period.id())))
                        .number("Revenue", this::reported)
                        .amount("Deposited", period -> deposited(period).withNote(gap(period)))
                        .status("Status", period -> statusOf(period.deposit())));
    }

    static Shown statusOf(@Nullable DepositedPeriod deposit) {
        return deposit == null
                ? Shown.badge("No deposit", Tone.WARNING)
                : deposit.reserved().isZero()
                        ? deposit.paid().isZero()
                                ? Shown.badge("Nothing owed", Tone.NEUTRAL)
                                : Shown.badge("Paid out", Tone.GOOD)
                        : Shown.badge(deposit.paid().isZero() ? "Unclaimed" : "Partly claimed", Tone.GOING);
    }

    private Shown reported(PeriodFigures period) {
        RevenueReport report = period.report();
        return report == null ? Shown.NONE : offering.money(report.amount());
    }

    private Shown deposited(PeriodFigures period) {
        DepositedPeriod deposit = period.deposit();
        return deposit == null ? Shown.NONE : offering.money(deposit.amount());
    }

    /** How far a deposit is from the holders' part of its report, which may have been corrected since. */
    private @Nullable String gap(PeriodFigures period) {
        RevenueReport report = period.report();
        DepositedPeriod deposit = period.deposit();
        if (report == null || deposit == null) {
            return null;
        }
        Amount missing = offering.holdersPartOf(report).minus(deposit.amount());
        return missing.isZero()
                ? null
                : offering.money(missing.abs()) + (missing.isPositive() ? " under" : " over") + " the holders' part";
    }
}
