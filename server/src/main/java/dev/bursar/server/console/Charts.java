package dev.bursar.server.console;

import dev.bursar.server.console.Chart.Point;
import dev.bursar.server.present.Currency;
import java.math.BigInteger;

/** Charts come from the same queries as everything else, and share these parts. */
public final class Charts {
    public static final int MOST_READ = 2_000;

    private Charts() {}

    public static String title(String what, Currency currency) {
        return what + ", in " + currency.asset().value();
    }

    public static Block block(Chart chart) {
        return new Block(chart.description()).chart(chart);
    }

    /** For a chart of a list, which is read only so far. */
    public static Block block(Chart chart, int read) {
        return read < MOST_READ ? block(chart) : block(chart).note("Drawn from the first " + MOST_READ + " only.");
    }

    public static Point point(double along, String what, BigInteger minor, Currency currency, boolean marked) {
        return new Point(along, currency.major(minor).doubleValue(), what + ": " + currency.inWords(minor), marked);
    }
}
