package dev.bursar.server.console;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.catalog.Json;
import dev.bursar.feed.query.EventQueries.CloudEvent;
import dev.bursar.ledger.api.ContractId;
import dev.bursar.lending.api.RateCurve;
import dev.bursar.loan.api.PoolSettings;
import dev.bursar.server.console.Chart.Point;
import dev.bursar.server.present.Asker;
import dev.bursar.server.present.Currency;
import dev.bursar.server.present.Fields;
import dev.bursar.vesting.api.Curve;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The figures that people would rather look at than read. They come from the same queries as everything else. */
record Charts(Asker asker) {
    private static final int PERIODS_SHOWN = 24;
    private static final int MOST_READ = 2_000;
    private static final int BALANCE_SAMPLES = 36;
    private static final DateTimeFormatter DAY =
            DateTimeFormatter.ofPattern("d MMM uu", Locale.ENGLISH).withZone(ZoneOffset.UTC);
    private static final List<String> AGES =
            List.of("Not yet due", "1–30 days", "31–60 days", "61–90 days", "Over 90 days");

    Optional<Block> of(Fields thing) {
        if (!(thing.find("id") instanceof ContractId id)) {
            return Optional.empty();
        }
        return asker.currencyAt(id.source()).flatMap(currency -> switch (id.account()
                .kind()) {
            case "offering" -> revenue(id.source(), currency);
            case "pool" -> Optional.of(rateCurve(thing));
            case "vault" -> balance("/accounts/" + id.account().value(), currency);
            case "vesting" -> Optional.of(vesting(thing, currency));
            default -> Optional.empty();
        });
    }

    /** What is outstanding on the funded invoices among those filtered, in the asset of the first. */
    Optional<Block> receivablesByAge(Map<String, String> filter) {
        Map<String, String> funded = new HashMap<>(filter);
        if (!"Funded".equals(requireNonNullElse(funded.put("status", "Funded"), "Funded"))) {
            return Optional.empty();
        }
        List<Fields> invoices =
                asker.all("/invoices", funded).limit(MOST_READ).map(Fields::of).toList();
        Instant now = asker.reader().now();
        return invoices.stream().findFirst().flatMap(asker::currencyOf).map(currency -> {
            Map<String, BigInteger> sums = new HashMap<>();
            invoices.stream()
                    .filter(invoice -> currency.asset().equals(invoice.find("asset")))
                    .forEach(invoice -> sums.merge(
                            age(invoice.get("dueDate", Instant.class), now),
                            invoice.get("outstanding", Amount.class).value(),
                            BigInteger::add));
            Map<String, List<Point>> bars = new LinkedHashMap<>();
            AGES.forEach(age ->
                    bars.put(age, List.of(point(0, age, sums.getOrDefault(age, BigInteger.ZERO), currency, false))));
            return chart(
                    "Receivables by days overdue, in " + currency.asset().value(),
                    invoices.size(),
                    description -> Chart.bars(description, bars, List.of()));
        });
    }

    private Optional<Block> revenue(String offering, Currency currency) {
        Map<Long, BigInteger> reported = byPeriod(offering + "/reports");
        Map<Long, BigInteger> deposited = byPeriod(offering + "/periods");
        Set<Long> corrected = asker.all("/events", Map.of("source", offering, "type", "rev_ovrd"))
                .limit(MOST_READ)
                .map(line -> Json.MAPPER
                        .readTree(((CloudEvent) line).json())
                        .at("/data/periodId")
                        .asLong())
                .collect(Collectors.toSet());
        List<Long> periods = Stream.concat(reported.keySet().stream(), deposited.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        Map<String, List<Point>> bars = new LinkedHashMap<>();
        for (long period : periods.subList(Math.max(0, periods.size() - PERIODS_SHOWN), periods.size())) {
            bars.put(
                    Long.toString(period),
                    List.of(
                            point(
                                    0,
                                    (corrected.contains(period) ? "Corrected report for " : "Reported for ") + period,
                                    reported.getOrDefault(period, BigInteger.ZERO),
                                    currency,
                                    corrected.contains(period)),
                            point(
                                    0,
                                    "Deposited for " + period,
                                    deposited.getOrDefault(period, BigInteger.ZERO),
                                    currency,
                                    false)));
        }
        List<Chart.Key> keys = List.of(
                new Chart.Key("series0", "Reported"),
                new Chart.Key("series1", "Deposited"),
                new Chart.Key("mark", "Corrected"));
        return periods.isEmpty()
                ? Optional.empty()
                : Optional.of(chart(
                        "Revenue by period, in " + currency.asset().value(),
                        periods.size(),
                        description -> Chart.bars(description, bars, keys)));
    }

    private static Block rateCurve(Fields pool) {
        RateCurve curve = pool.get("settings", PoolSettings.class).curve();
        Bps used = pool.get("utilizationBps", Bps.class);
        List<Point> points = new ArrayList<>(LongStream.rangeClosed(0, 200)
                .mapToObj(step ->
                        new Point(step / 200.0, curve.at(new Bps(step * 50)).value() / 100.0, "", false))
                .toList());
        String now = "Now: %s lent, at %s"
                .formatted(
                        Cell.of("", used, Optional.empty()).text(),
                        Cell.of("", curve.at(used), Optional.empty()).text());
        points.add(new Point((double) used.value() / Bps.WHOLE, curve.at(used).value() / 100.0, now, true));
        return chart(
                "Rate by utilization",
                0,
                description -> Chart.line(
                        description,
                        points,
                        along -> Math.round(100 * along) + "%",
                        "%",
                        List.of(new Chart.Key("mark", now))));
    }

    private Optional<Block> balance(String account, Currency currency) {
        Instant now = asker.reader().now();
        return asker.page(account + "/entries", Map.of("limit", "1")).items().stream()
                .findFirst()
                .map(first -> {
                    Instant start = Fields.of(first).get("time", Instant.class);
                    List<Point> points = IntStream.rangeClosed(0, BALANCE_SAMPLES)
                            .mapToObj(sample -> {
                                double along = (double) sample / BALANCE_SAMPLES;
                                Map<?, ?> held = Fields.of(asker.ask(
                                                account,
                                                Map.of(
                                                        "asOf",
                                                        between(start, now, along)
                                                                .toString())))
                                        .get("balances", Map.class);
                                return point(
                                        along,
                                        "",
                                        ((Amount) requireNonNull(held.get(
                                                        currency.asset().value())))
                                                .value(),
                                        currency,
                                        false);
                            })
                            .toList();
                    return chart(
                            "Balance over time, in " + currency.asset().value(),
                            0,
                            description -> Chart.line(
                                    description,
                                    points,
                                    along -> DAY.format(between(start, now, along)),
                                    "",
                                    List.of()));
                });
    }

    private Block vesting(Fields schedule, Currency currency) {
        Instant start = schedule.get("startTime", Instant.class);
        Instant end = schedule.get("endTime", Instant.class);
        Curve curve = Curve.between(
                schedule.get("totalAmount", Amount.class), start, schedule.get("cliffTime", Instant.class), end);
        List<Point> points = new ArrayList<>(IntStream.rangeClosed(0, 240)
                .mapToObj(step -> point(
                        step / 240.0,
                        "",
                        curve.at(between(start, end, step / 240.0)).value(),
                        currency,
                        false))
                .toList());
        Instant at = schedule.find("cancelledAt") instanceof Instant cancelled
                ? cancelled
                : asker.reader().now();
        double along = (double) Duration.between(start, at).toSeconds()
                / Duration.between(start, end).toSeconds();
        Point vested = point(
                Math.max(0, Math.min(1, along)),
                "Vested",
                schedule.get("vested", Amount.class).value(),
                currency,
                true);
        points.add(vested);
        return chart(
                "Vesting curve, in " + currency.asset().value(),
                0,
                description -> Chart.line(
                        description,
                        points,
                        part -> DAY.format(between(start, end, part)),
                        "",
                        List.of(new Chart.Key("mark", vested.text()))));
    }

    private Map<Long, BigInteger> byPeriod(String list) {
        return asker.all(list, Map.of())
                .limit(MOST_READ)
                .map(Fields::of)
                .collect(Collectors.toMap(
                        row -> row.get("periodId", Long.class),
                        row -> row.get("amount", Amount.class).value()));
    }

    private static Block chart(String title, int read, Function<String, Chart> drawing) {
        Block block = new Block(title).chart(drawing.apply(title));
        return read < MOST_READ ? block : block.note("Drawn from the first " + MOST_READ + " only.");
    }

    private static String age(Instant dueDate, Instant now) {
        return AGES.get(
                now.isAfter(dueDate)
                        ? (int) Math.min(
                                AGES.size() - 1,
                                1
                                        + Duration.between(dueDate, now)
                                                        .minusSeconds(1)
                                                        .toDays()
                                                / 30)
                        : 0);
    }

    private static Point point(double along, String what, BigInteger minor, Currency currency, boolean marked) {
        return new Point(along, currency.major(minor).doubleValue(), what + ": " + currency.inWords(minor), marked);
    }

    private static Instant between(Instant start, Instant end, double along) {
        return start.plusSeconds(Math.round(along * Duration.between(start, end).toSeconds()));
    }
}
