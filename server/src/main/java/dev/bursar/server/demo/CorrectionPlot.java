package dev.bursar.server.demo;

import static dev.bursar.server.demo.Cast.ADMIN;
import static dev.bursar.server.demo.Cast.FELIX;
import static dev.bursar.server.demo.Cast.NOOR;
import static dev.bursar.server.demo.Cast.TESS;
import static dev.bursar.server.demo.Stage.cents;

/** Noor's bad year: a receipt typed too large, a review, and a payment that bounces after she has spent it. */
final class CorrectionPlot implements Plot {
    private long bounced;

    @Override
    public void begin(Stage stage) {
        stage.post(
                TESS,
                "system/fund-treasury",
                "{'asset': 'USD', 'amount': %d, 'reference': 'Opening capital'}",
                cents(5_000));
    }

    @Override
    public void month(Stage stage, int month) {
        switch (month) {
            case 3 -> {
                stage.fund(NOOR, "USD", cents(4_500));
                stage.post(
                        TESS,
                        "reversals",
                        "{'position': %d, 'amount': %d, 'reason': 'One zero too many'}",
                        stage.position(),
                        cents(4_050));
            }
            case 6 ->
                stage.post(ADMIN, "parties/" + NOOR + "/suspend", "{'reason': 'Her address could not be confirmed'}");
            case 7 -> stage.post(ADMIN, "parties/" + NOOR + "/reinstate");
            case 11 -> {
                stage.fund(NOOR, "USD", cents(800));
                bounced = stage.position();
                stage.post(
                        NOOR,
                        "parties/" + NOOR + "/transfer",
                        "{'to': '%s', 'asset': 'USD', 'amount': %d, 'reference': 'Bicycle'}",
                        FELIX,
                        cents(1_100));
            }
            case 12 -> stage.post(TESS, "reversals", "{'position': %d, 'reason': 'Returned by the bank'}", bounced);
            default -> {}
        }
    }
}
