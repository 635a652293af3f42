package dev.bursar.server.demo;

import static dev.bursar.server.demo.Cast.ADMIN;
import static dev.bursar.server.demo.Cast.LENA;
import static dev.bursar.server.demo.Cast.MERIDIAN;
import static dev.bursar.server.demo.Cast.OMAR;
import static dev.bursar.server.demo.Cast.RAJ;
import static dev.bursar.server.demo.Cast.TICKER;
import static dev.bursar.server.demo.Stage.cents;

import java.util.List;

/** Raj borrows dollars against gold, and Meridian euros against dollars. Prices are in cents. */
final class MarketPlot implements Plot {
    private static final List<Integer> GOLD =
            List.of(2010, 2045, 2120, 2085, 2160, 2230, 2195, 2140, 2215, 2290, 2340, 2310, 2335);
    private static final List<Integer> EUR = List.of(108, 109, 107, 108, 110, 111, 109, 108, 110, 112, 111, 110, 111);

    @Override
    public void begin(Stage stage) {
        stage.post(ADMIN, "markets", "{'id': 'main', 'settings': {'maxPriceAgeSeconds': 86400}}");
        for (String asset : List.of("USD", "EUR", "GOLD")) {
            stage.post(ADMIN, "markets/main/list-asset", "{'asset': '%s', 'settings': {'slope1Bps': 700}}", asset);
        }
        postPrices(stage, 0);
        supply(stage, LENA, "USD", cents(60_000));
        supply(stage, MERIDIAN, "USD", cents(45_000));
        supply(stage, OMAR, "EUR", cents(40_000));
        supply(stage, RAJ, "GOLD", 45_000);
    }

    @Override
    public void month(Stage stage, int month) {
        postPrices(stage, month);
        if (month % 4 == 0) {
            move(stage, RAJ, "repay", "USD", cents(4_000));
            supply(stage, LENA, "USD", cents(3_000));
        } else {
            move(stage, RAJ, "borrow", "USD", cents(7_000));
        }
        if (month % 3 == 1) {
            move(stage, MERIDIAN, "borrow", "EUR", cents(4_500));
        }
    }

    @Override
    public void end(Stage stage) {
        postPrices(stage, 12);
    }

    private static void postPrices(Stage stage, int month) {
        String price = "{'asset': '%s', 'price': %d}";
        stage.post(TICKER, "markets/main/post-price", price, "USD", cents(1));
        stage.post(TICKER, "markets/main/post-price", price, "EUR", EUR.get(month));
        stage.post(TICKER, "markets/main/post-price", price, "GOLD", cents(GOLD.get(month)));
    }

    private static void supply(Stage stage, Cast party, String asset, long amount) {
        stage.fund(party, asset, amount);
        move(stage, party, "supply", asset, amount);
    }

    private static void move(Stage stage, Cast party, String verb, String asset, long amount) {
        stage.post(party, "markets/main/" + verb, "{'asset': '%s', 'amount': %d}", asset, amount);
    }
}
