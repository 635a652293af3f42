package dev.bursar.vesting.console;

import dev.bursar.core.api.Amount;
import dev.bursar.server.console.Block;
import dev.bursar.server.console.Chart;
import dev.bursar.server.console.Chart.Point;
import dev.bursar.server.console.Charts;
import dev.bursar.server.console.TimeAxis;
import dev.bursar.server.present.Currency;
import dev.bursar.server.present.Fields;
import dev.bursar.vesting.api.Curve;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** A schedule's curve, and how much has vested. */
record VestingChart(Instant now, Currency currency) {
    private static final int STEPS = 240;

    Block of(Fields schedule) {
        TimeAxis axis = new TimeAxis(schedule.get("startTime", Instant.class), schedule.get("endTime", Instant.class));
        Curve curve = Curve.between(
                schedule.get("totalAmount", Amount.class),
                axis.start(),
                schedule.get("cliffTime", Instant.class),
                axis.end());
        Instant reached = schedule.find("cancelledAt") instanceof Instant cancelled ? cancelled : now;
        Point vested = Charts.point(
                axis.along(reached),
                "Vested",
                schedule.get("vested", Amount.class).value(),
                currency,
                true);

        List<Point> points = new ArrayList<>();
        for (int step = 0; step <= STEPS; step++) {
            double along = (double) step / STEPS;
            points.add(Charts.point(along, "", curve.at(axis.at(along)).value(), currency, false));
        }
        points.add(vested);
        return Charts.block(Chart.line(
                Charts.title("Vesting curve", currency),
                points,
                axis::tick,
                "",
                List.of(new Chart.Key("mark", vested.text()))));
    }
}
