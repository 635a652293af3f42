package dev.bursar.server.demo;

import static dev.bursar.server.demo.Cast.FELIX;
import static dev.bursar.server.demo.Cast.HANA;
import static dev.bursar.server.demo.Cast.NORTHWIND;
import static dev.bursar.server.demo.Cast.RAJ;
import static dev.bursar.server.demo.Stage.cents;

import java.time.Duration;

/** Northwind makes three grants, and cancels one when Felix leaves. */
final class VestingPlot implements Plot {
    @Override
    public void begin(Stage stage) {
        grant(stage, HANA, 48_000, 730, 90);
        grant(stage, FELIX, 18_000, 1095, 180);
    }

    @Override
    public void month(Stage stage, int month) {
        switch (month) {
            case 4, 9 -> stage.post(HANA, "vestings/hana-grant/claim");
            case 6 -> grant(stage, RAJ, 30_000, 1460, 365);
            case 8 -> stage.post(NORTHWIND, "vestings/felix-grant/cancel");
            default -> {}
        }
    }

    private static void grant(Stage stage, Cast beneficiary, long dollars, int days, int cliffDays) {
        stage.fund(NORTHWIND, "USD", cents(dollars));
        stage.post(
                NORTHWIND,
                "vestings",
                """
                {'id': '%s-grant', 'beneficiary': '%s', 'asset': 'USD', 'totalAmount': %d,
                 'durationSeconds': %d, 'cliffSeconds': %d}""",
                beneficiary,
                beneficiary,
                cents(dollars),
                Duration.ofDays(days).toSeconds(),
                Duration.ofDays(cliffDays).toSeconds());
    }
}
