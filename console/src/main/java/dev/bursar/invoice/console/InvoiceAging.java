package dev.bursar.invoice.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Chart;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.InvoiceView;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.console.AssetFilter;
import dev.bursar.ledger.console.AssetSums;
import dev.bursar.position.api.Arrears;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What is outstanding on funded invoices in each asset, by how late it is.
 *
 * @param cut whether there were more invoices than were added up
 */
record InvoiceAging(Visit visit, Map<AssetId, List<BigInteger>> sums, boolean cut) {
    private static final int MOST_READ = 200;
    private static final int DAYS_PER_AGE = 30;
    private static final List<String> AGES =
            List.of("Not yet due", "1–30 days", "31–60 days", "61–90 days", "Over 90 days", "In default");
    private static final int IN_DEFAULT = AGES.size() - 1;

    static InvoiceAging of(Lookup<InvoiceView> invoices) {
        List<InvoiceView> funded =
                new ArrayList<>(invoices.with("status", InvoiceStatus.Funded).first(MOST_READ + 1));
        if (!invoices.parameters().containsKey("status")) {
            funded.addAll(invoices.with("status", InvoiceStatus.Defaulted).first(MOST_READ + 1 - funded.size()));
        }
        Map<AssetId, List<BigInteger>> sums = new LinkedHashMap<>();
        for (InvoiceView invoice : funded.subList(0, Math.min(MOST_READ, funded.size()))) {
            Amount outstanding = invoice.outstanding();
            if (outstanding != null && outstanding.isPositive()) {
                List<BigInteger> ages = sums.computeIfAbsent(
                        invoice.asset(), any -> new ArrayList<>(Collections.nCopies(AGES.size(), BigInteger.ZERO)));
                int age = invoice.status() == InvoiceStatus.Defaulted
                        ? IN_DEFAULT
                        : ageOf(invoice.dueDate(), invoices.visit().now());
                ages.set(age, ages.get(age).add(outstanding.value()));
            }
        }
        return new InvoiceAging(invoices.visit(), sums, funded.size() > MOST_READ);
    }
    /** For staff, from the database's own sums, which leave out invoices in default. */
    static InvoiceAging ofAll(Visit visit) {
        Map<AssetId, List<BigInteger>> sums = new LinkedHashMap<>();
        for (AssetId asset : AssetFilter.ofAll(visit).offered()) {
            List<Arrears> ages =
                    visit.query("/system/arrears", Arrears.class).with("asset", asset).first(MOST_READ).stream()
                            .filter(age -> age.product().equals("invoices"))
                            .toList();
            if (ages.stream().anyMatch(age -> age.count() > 0)) {
                sums.put(asset, ages.stream().map(Arrears::outstanding).toList());
            }
        }
        return new InvoiceAging(visit, sums, false);
    }

    static int ageOf(Instant dueDate, Instant now) {
        return now.isAfter(dueDate)
                ? (int) Math.min(
                        IN_DEFAULT - 1,
                        1 + Duration.between(dueDate, now).minusSeconds(1).toDays() / DAYS_PER_AGE)
                : 0;
    }

    Shown outstanding() {
        return from(0);
    }

    Shown overdue() {
        Shown late = from(1);
        return late.number() == null ? late : late.toned(Tone.BAD);
    }

    List<Card> charts() {
        return sums.entrySet().stream()
                .map(each -> {
                    Chart chart = Chart.bars("Days overdue", "Outstanding");
                    IntStream.range(0, each.getValue().size())
                            .forEach(age -> chart.add(
                                    AGES.get(age),
                                    visit.show().money(each.getValue().get(age), each.getKey())));
                    return new Card("Receivables in " + each.getKey().value() + ", by days overdue", chart)
                            .about(cut ? "Only " + MOST_READ + " of the funded invoices are counted." : "");
                })
                .toList();
    }

    private Shown from(int age) {
        AssetSums totals = new AssetSums(visit.show());
        sums.forEach(
                (asset, ages) -> totals.add(asset, ages.stream().skip(age).reduce(BigInteger.ZERO, BigInteger::add)));
        Shown total = totals.figure();
        return cut ? total.withNote((total.note() + " on " + MOST_READ + " of the invoices").strip()) : total;
    }
}
