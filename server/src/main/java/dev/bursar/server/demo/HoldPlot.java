package dev.bursar.server.demo;

import static dev.bursar.server.demo.Cast.ALDER;
import static dev.bursar.server.demo.Cast.HANA;
import static dev.bursar.server.demo.Stage.cents;

/** Hana sets money aside for Alder's jobs: one costs less, one is called off, one lapses and one is still to be priced. */
final class HoldPlot implements Plot {
    @Override
    public void begin(Stage stage) {
        place(stage, "kitchen-shelves", 900, 90, "Oak shelves, by the hour");
    }

    @Override
    public void month(Stage stage, int month) {
        switch (month) {
            case 2 -> stage.post(ALDER, "holds/kitchen-shelves/capture", "{'amount': %d}", cents(740));
            case 4 -> place(stage, "garden-gate", 450, 60, "Gate and posts");
            case 5 -> stage.post(ALDER, "holds/garden-gate/release");
            case 7 -> place(stage, "sash-window", 300, 14, "Call-out");
            case 8 -> stage.post(HANA, "holds/sash-window/release");
            case 12 -> place(stage, "staircase", 3_200, 60, "New treads, at most");
            default -> {}
        }
    }

    private static void place(Stage stage, String id, long dollars, int days, String reference) {
        stage.fund(HANA, "USD", cents(dollars));
        stage.post(
                HANA,
                "holds",
                "{'id': '%s', 'to': '%s', 'asset': 'USD', 'amount': %d, 'expiresAt': '%s', 'reference': '%s'}",
                id,
                ALDER,
                cents(dollars),
                stage.inDays(days),
                reference);
    }
}
