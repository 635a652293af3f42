package dev.bursar.server.market;

import dev.bursar.core.command.writer.Step;
import dev.bursar.server.store.LocalBooks;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** A market in USD and GOLD, in which Sam has supplied USD and Bea has borrowed it against GOLD. */
record LocalMarket(LocalBooks books, String id) {
    static final List<String> PARTIES = List.of("sam", "bea", "liz");
    static final List<String> ASSETS = List.of("USD", "GOLD");

    static LocalBooks openBooks() {
        LocalBooks books = new LocalBooks();
        books.ok("admin", "/v1/assets", "{'id':'GOLD','decimals':3}");
        for (String party : PARTIES) {
            books.party(party, 1_000_000_000);
            books.ok("admin", "/v1/parties/" + party + "/fund", "{'asset':'GOLD','amount':1000000000}");
        }
        books.ok("admin", "/v1/roles/oracle/grant", "{'party':'sam'}");
        return books;
    }

    static LocalMarket open(LocalBooks books, String id) {
        LocalMarket market = new LocalMarket(books, id);
        books.ok(
                "admin",
                "/v1/markets",
                "{'id':'%s','settings':{'maxDeviationBps':10000,'maxPriceAgeSeconds':1000000000}}",
                id);
        ASSETS.forEach(asset -> books.ok("admin", market.path("/list-asset"), "{'asset':'%s'}", asset));
        market.price("USD", 100);
        market.price("GOLD", 200_000);
        market.ok("sam", "/supply", "USD", 1_000_000);
        market.ok("bea", "/supply", "GOLD", 1_000);
        market.ok("bea", "/borrow", "USD", 130_000);
        return market;
    }

    String path(String verb) {
        return "/v1/markets/" + id + verb;
    }

    void price(String asset, long price) {
        books.ok("sam", path("/post-price"), "{'asset':'%s','price':%d}", asset, price);
    }

    void pass(long seconds) {
        books.ok("admin", "/v1/system/advance-clock", "{'seconds':%d}", seconds);
    }

    void ok(String party, String verb, String asset, long amount) {
        books.ok(party, path(verb), "{'asset':'%s','amount':%d}", asset, amount);
    }

    Step step(String party, String verb, String asset, long amount) {
        return books.step(party, path(verb), "{'asset':'%s','amount':%d}", asset, amount);
    }

    Step flashRepay(String party, String asset) {
        return books.step(party, path("/flash-repay"), "{'asset':'%s'}", asset);
    }

    JsonNode view() {
        return books.get("admin", path(""));
    }

    JsonNode position(String party) {
        return books.get(party, path("/position"));
    }

    JsonNode balances(String account) {
        return books.get("admin", "/v1/accounts/" + account).required("balances");
    }
}
