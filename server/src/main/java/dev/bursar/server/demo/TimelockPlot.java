package dev.bursar.server.demo;

import static dev.bursar.server.demo.Cast.ALDER;
import static dev.bursar.server.demo.Cast.FELIX;
import static dev.bursar.server.demo.Cast.HANA;
import static dev.bursar.server.demo.Cast.NORTHWIND;
import static dev.bursar.server.demo.Stage.cents;

/** Of Northwind's timelocks, one is claimed, one lapses, one can be claimed today and one must wait. */
final class TimelockPlot implements Plot {
    @Override
    public void begin(Stage stage) {
        lock(stage, "fit-out-retention", ALDER, 6_000, "After", 150);
    }

    @Override
    public void month(Stage stage, int month) {
        switch (month) {
            case 2 -> lock(stage, "signing-offer", FELIX, 2_500, "Before", 14);
            case 3 -> stage.post(NORTHWIND, "timelocks/signing-offer/reclaim");
            case 6 -> stage.post(ALDER, "timelocks/fit-out-retention/claim");
            case 10 -> lock(stage, "year-end-bonus", HANA, 4_000, "After", 60);
            case 11 -> lock(stage, "warranty-holdback", ALDER, 7_500, "After", 180);
            default -> {}
        }
    }

    private static void lock(Stage stage, String id, Cast claimant, long dollars, String kind, int days) {
        stage.fund(NORTHWIND, "USD", cents(dollars));
        stage.post(NORTHWIND, "timelocks", """
                {'id': '%s', 'asset': 'USD', 'amount': %d, 'claimants': ['%s'],
                 'timeBound': {'kind': '%s', 'timestamp': '%s'}}""", id, cents(dollars), claimant, kind, stage.inDays(days));
    }
}
