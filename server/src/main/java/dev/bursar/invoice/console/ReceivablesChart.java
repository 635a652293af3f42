package dev.bursar.invoice.console;

import dev.bursar.core.api.Amount;
import dev.bursar.server.console.Block;
import dev.bursar.server.console.Chart;
import dev.bursar.server.console.Chart.Point;
import dev.bursar.server.console.Charts;
import dev.bursar.server.present.CallerQueries;
import dev.bursar.server.present.Currency;
import dev.bursar.server.present.Fields;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What is outstanding on funded invoices, by how long they are overdue. */
record ReceivablesChart(CallerQueries queries) {
    private static final int DAYS_PER_AGE = 30;
    private static final List<String> AGES =
            List.of("Not yet due", "1–30 days", "31–60 days", "61–90 days", "Over 90 days");

    /** Of the funded invoices among those filtered, in the asset of the first. */
    Optional<Block> of(Map<String, String> filter) {
        if (!filter.getOrDefault("status", "Funded").equals("Funded")) {
            return Optional.empty();
        }
        Map<String, String> funded = new HashMap<>(filter);
        funded.put("status", "Funded");
        List<Fields> invoices = queries.all("/invoices", funded)
                .limit(Charts.MOST_READ)
                .map(Fields::of)
                // A losing bidder is not told what is outstanding.
                .filter(invoice -> invoice.find("outstanding") != null)
                .toList();
        return invoices.stream().findFirst().flatMap(queries::currencyOf).map(currency -> in(currency, invoices));
    }

    private Block in(Currency currency, List<Fields> invoices) {
        Instant now = queries.reader().now();
        Map<String, BigInteger> sums = invoices.stream()
                .filter(invoice -> currency.asset().equals(invoice.find("asset")))
                .collect(Collectors.toMap(
                        invoice -> age(invoice.get("dueDate", Instant.class), now),
                        invoice -> invoice.get("outstanding", Amount.class).value(),
                        BigInteger::add));

        Map<String, List<Point>> bars = new LinkedHashMap<>();
        for (String age : AGES) {
            bars.put(age, List.of(Charts.point(0, age, sums.getOrDefault(age, BigInteger.ZERO), currency, false)));
        }
        return Charts.block(
                Chart.bars(Charts.title("Receivables by days overdue", currency), bars, List.of()), invoices.size());
    }

    private static String age(Instant dueDate, Instant now) {
        if (!now.isAfter(dueDate)) {
            return AGES.get(0);
        }
        long wholeDays = Duration.between(dueDate, now).minusSeconds(1).toDays();
        return AGES.get((int) Math.min(AGES.size() - 1, 1 + wholeDays / DAYS_PER_AGE));
    }
}
