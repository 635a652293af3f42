package dev.bursar.server.console;

import dev.bursar.ledger.api.ContractId;
import dev.bursar.server.console.Chart.Point;
import dev.bursar.server.present.CallerQueries;
import dev.bursar.server.present.Currency;
import dev.bursar.server.present.Fields;
import java.math.BigInteger;
import java.util.Optional;

/** Chooses a contract's chart. Charts come from the same queries as everything else, and share these parts. */
final class Charts {
    static final int MOST_READ = 2_000;

    private Charts() {}

    static Optional<Block> of(Fields thing, CallerQueries queries) {
        if (!(thing.find("id") instanceof ContractId id)) {
            return Optional.empty();
        }
        String kind = id.account().kind();
        return queries.currencyAt(id.source()).flatMap(currency -> switch (kind) {
            case "offering" -> new RevenueChart(queries, currency).of(id.source());
            case "pool" -> Optional.of(RateChart.of(thing));
            case "vault" -> new BalanceChart(queries, currency).of(id.account());
            case "vesting" -> Optional.of(new VestingChart(queries.reader().now(), currency).of(thing));
            default -> Optional.empty();
        });
    }

    static String title(String what, Currency currency) {
        return what + ", in " + currency.asset().value();
    }

    static Block block(Chart chart) {
        return new Block(chart.description()).chart(chart);
    }

    /** For a chart of a list, which is read only so far. */
    static Block block(Chart chart, int read) {
        return read < MOST_READ ? block(chart) : block(chart).note("Drawn from the first " + MOST_READ + " only.");
    }

    static Point point(double along, String what, BigInteger minor, Currency currency, boolean marked) {
        return new Point(along, currency.major(minor).doubleValue(), what + ": " + currency.inWords(minor), marked);
    }
}
