package dev.bursar.offering.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.catalog.Json;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.server.console.Block;
import dev.bursar.server.console.Chart;
import dev.bursar.server.console.Chart.Point;
import dev.bursar.server.console.Charts;
import dev.bursar.server.present.CallerQueries;
import dev.bursar.server.present.Currency;
import dev.bursar.server.present.Fields;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an offering reported for its latest periods, beside what it deposited. */
record RevenueChart(CallerQueries queries, Currency currency) {
    private static final int PERIODS_SHOWN = 24;
    private static final List<Chart.Key> KEYS = List.of(
            new Chart.Key("series0", "Reported"),
            new Chart.Key("series1", "Deposited"),
            new Chart.Key("mark", "Corrected"));

    Optional<Block> of(String offering) {
        Map<Long, BigInteger> reported = byPeriod(offering + "/reports");
        Map<Long, BigInteger> deposited = byPeriod(offering + "/periods");
        Set<Long> corrected = corrected(offering);
        List<Long> periods = Stream.concat(reported.keySet().stream(), deposited.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        if (periods.isEmpty()) {
            return Optional.empty();
        }

        Map<String, List<Point>> bars = new LinkedHashMap<>();
        for (long period : periods.subList(Math.max(0, periods.size() - PERIODS_SHOWN), periods.size())) {
            boolean isCorrected = corrected.contains(period);
            bars.put(
                    Long.toString(period),
                    List.of(
                            bar(isCorrected ? "Corrected report" : "Reported", period, reported, isCorrected),
                            bar("Deposited", period, deposited, false)));
        }
        return Optional.of(
                Charts.block(Chart.bars(Charts.title("Revenue by period", currency), bars, KEYS), periods.size()));
    }

    private Point bar(String what, long period, Map<Long, BigInteger> amounts, boolean marked) {
        return Charts.point(
                0, what + " for " + period, amounts.getOrDefault(period, BigInteger.ZERO), currency, marked);
    }

    private Map<Long, BigInteger> byPeriod(String list) {
        return queries.all(list, Map.of())
                .limit(Charts.MOST_READ)
                .map(Fields::of)
                .collect(Collectors.toMap(
                        row -> row.get("periodId", Long.class),
                        row -> row.get("amount", Amount.class).value()));
    }

    private Set<Long> corrected(String offering) {
        return queries.all("/events", Map.of("source", offering, "type", "rev_ovrd"))
                .limit(Charts.MOST_READ)
                .map(line -> Json.MAPPER.readTree(((CloudEvent) line).json()))
                .map(event -> event.at("/data/periodId").asLong())
                .collect(Collectors.toSet());
    }
}
