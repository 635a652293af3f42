package dev.bursar.vault.console;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.Account;
import dev.bursar.server.console.Block;
import dev.bursar.server.console.Chart;
import dev.bursar.server.console.Chart.Point;
import dev.bursar.server.console.Charts;
import dev.bursar.server.console.TimeAxis;
import dev.bursar.server.present.CallerQueries;
import dev.bursar.server.present.Currency;
import dev.bursar.server.present.Fields;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** An account's balance, from its first entry until now. */
record BalanceChart(CallerQueries queries, Currency currency) {
    private static final int SAMPLES = 36;

    Optional<Block> of(Account account) {
        String path = "/accounts/" + account.value();
        Instant now = queries.reader().now();
        return queries.page(path + "/entries", Map.of("limit", "1")).items().stream()
                .findFirst()
                .map(first -> over(new TimeAxis(Fields.of(first).get("time", Instant.class), now), path));
    }

    private Block over(TimeAxis axis, String path) {
        List<Point> points = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(sample -> (double) sample / SAMPLES)
                .mapToObj(along -> Charts.point(along, "", balance(path, axis.at(along)), currency, false))
                .toList();
        return Charts.block(Chart.line(Charts.title("Balance over time", currency), points, axis::tick, "", List.of()));
    }

    private BigInteger balance(String path, Instant time) {
        Map<?, ?> held =
                Fields.of(queries.ask(path, Map.of("asOf", time.toString()))).get("balances", Map.class);
        return ((Amount) requireNonNull(held.get(currency.asset().value()))).value();
    }
}
