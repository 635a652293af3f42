package dev.bursar.loan.console;

import dev.bursar.core.api.Bps;
import dev.bursar.lending.api.RateCurve;
import dev.bursar.loan.api.PoolSettings;
import dev.bursar.server.console.Block;
import dev.bursar.server.console.Chart;
import dev.bursar.server.console.Chart.Point;
import dev.bursar.server.console.Charts;
import dev.bursar.server.console.GridCell;
import dev.bursar.server.present.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A pool's rate at each utilization, and where the pool stands. */
final class RateChart {
    private static final int STEP_BPS = 50;

    private RateChart() {}

    static Block of(Fields pool) {
        RateCurve curve = pool.get("settings", PoolSettings.class).curve();
        Bps used = pool.get("utilizationBps", Bps.class);
        String now = "Now: %s lent, at %s".formatted(percent(used), percent(curve.at(used)));

        List<Point> points = new ArrayList<>();
        for (long bps = 0; bps <= Bps.WHOLE; bps += STEP_BPS) {
            points.add(point(curve, new Bps(bps), "", false));
        }
        points.add(point(curve, used, now, true));
        return Charts.block(Chart.line(
                "Rate by utilization",
                points,
                along -> Math.round(100 * along) + "%",
                "%",
                List.of(new Chart.Key("mark", now))));
    }

    private static Point point(RateCurve curve, Bps used, String text, boolean marked) {
        return new Point((double) used.value() / Bps.WHOLE, curve.at(used).value() / 100.0, text, marked);
    }

    private static String percent(Bps rate) {
        return GridCell.of("", rate, Optional.empty()).text();
    }
}
