package dev.bursar.server.demo;

import static dev.bursar.server.demo.Cast.BRIGHTWATER;
import static dev.bursar.server.demo.Cast.HANA;
import static dev.bursar.server.demo.Cast.MERIDIAN;
import static dev.bursar.server.demo.Cast.NORTHWIND;
import static dev.bursar.server.demo.Cast.OMAR;
import static dev.bursar.server.demo.Stage.cents;

import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;

/** Two issuers report and share their revenue each month. Their holders claim at different paces. */
final class OfferingPlot implements Plot {
    private static final List<Integer> SEASON = List.of(52, 61, 80, 97, 118, 131, 137, 126, 104, 85, 66, 58);
    private static final List<Offering> OFFERINGS = List.of(
            new Offering("solar-farm", NORTHWIND, "SUN", "USD", 1500, 913),
            new Offering("rooftops", NORTHWIND, "ROOF", "USD", 1000, 347),
            new Offering("taproom", BRIGHTWATER, "ALE", "EUR", 800, 429));

    private record Offering(String id, Cast issuer, String token, String asset, int shareBps, long size) {
        String path(String verb) {
            return "offerings/" + id + "/" + verb;
        }
    }

    @Override
    public void begin(Stage stage) {
        for (Offering offering : OFFERINGS) {
            stage.post(
                    offering.issuer(),
                    "offerings",
                    "{'id': '%s', 'namespace': 'main', 'token': '%s', 'payoutAsset': '%s', 'revenueShareBps': %d}",
                    offering.id(),
                    offering.token(),
                    offering.asset(),
                    offering.shareBps());
            stage.post(offering.issuer(), offering.path("set-holder-shares"), """
                    {'shares': [{'holder': '%s', 'shareBps': 3500}, {'holder': '%s', 'shareBps': 4000},
                                {'holder': '%s', 'shareBps': 2000}]}""", HANA, MERIDIAN, OMAR);
            stage.post(
                    Cast.ADMIN,
                    offering.path("set-withholding"),
                    "{'holder': '%s', 'rateBps': 1500, 'to': '%s'}",
                    OMAR,
                    offering.issuer());
        }
    }

    @Override
    public void month(Stage stage, int month) {
        YearMonth ended = YearMonth.from(stage.now().atZone(ZoneOffset.UTC)).minusMonths(1);
        int period = ended.getYear() * 100 + ended.getMonthValue();
        for (Offering offering : OFFERINGS) {
            long revenue = cents(offering.size() * SEASON.get(month - 1));
            stage.post(
                    offering.issuer(),
                    offering.path("report-revenue"),
                    "{'periodId': %d, 'amount': %d}",
                    period,
                    revenue);
            if (month % 5 == 0) {
                revenue -= revenue / 25;
                stage.post(
                        offering.issuer(),
                        offering.path("report-revenue"),
                        "{'periodId': %d, 'amount': %d, 'overrideExisting': true}",
                        period,
                        revenue);
            }
            long share = revenue * offering.shareBps() / 10_000;
            stage.fund(offering.issuer(), offering.asset(), share * 2);
            if (month == 4) {
                // Twice the share goes in by mistake, and is taken back.
                stage.post(
                        offering.issuer(),
                        offering.path("deposit-revenue"),
                        "{'periodId': %d, 'amount': %d}",
                        period,
                        share * 2);
                stage.post(offering.issuer(), offering.path("void-deposit"), "{'periodId': %d}", period);
            }
            stage.post(
                    offering.issuer(),
                    offering.path("deposit-revenue"),
                    "{'periodId': %d, 'amount': %d}",
                    period,
                    share);
            if (month % 2 == 0) {
                stage.post(MERIDIAN, offering.path("claim"));
            }
            if (month % 3 == 0 && month < 12) {
                stage.post(HANA, offering.path("claim"));
            }
            if (month == 7) {
                stage.post(offering.issuer(), offering.path("pay-out"), "{'holder': '%s'}", OMAR);
                stage.post(offering.issuer(), offering.path("reclaim"));
            }
        }
    }
}
