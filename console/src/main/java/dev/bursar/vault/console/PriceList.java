package dev.bursar.vault.console;

import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.RevenuePoolView;
import dev.bursar.vault.api.SellerPriceView;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A seller's prices, which anyone may read. */
record PriceList(Visit visit, RevenuePoolId pool) {
    private static final int ROWS = 8;
    private static final int MOST_SEARCHED = 500;
    private static final int IN_A_PHRASE = 4;

    static String inWords(Shown price, long perCalls) {
        return price + " " + per(perCalls);
    }

    Lookup<SellerPriceView> all() {
        return visit.query(pool.source() + "/prices", SellerPriceView.class);
    }

    Card card(String heading) {
        return all().excerpt(heading, ROWS, this::table);
    }

    Card editableCard() {
        return all().excerpt("Prices", ROWS, this::editable).offer(setPrice("Set a price"));
    }

    Screen screen() {
        Card prices = new PagedList<>(all()).card("", this::editable);
        Screen screen = new Screen("Prices of " + Show.shortId(pool))
                .state(
                        "What this seller charges for calls. A vault opened while there are prices pays them, and an older one once its owner accepts.")
                .next(setPrice("Set a price"))
                .add(prices);
        readable().ifPresent(view -> screen.below(visit.show().name(pool).text(), pool.source()));
        return screen.offer(Action.command("Open a vault", "/vaults")
                .with("revenuePool", pool)
                .rehearsed(false)
                .onlyIf(!isSeller()));
    }

    private DataTable<SellerPriceView> table(List<SellerPriceView> prices) {
        return DataTable.of(prices)
                .column("API", price -> Shown.text(price.apiId().value()))
                .amount(
                        "Price",
                        price ->
                                visit.show().money(price.price(), price.asset()).withNote(per(price.perCalls())));
    }

    private DataTable<SellerPriceView> editable(List<SellerPriceView> prices) {
        return table(prices)
                .actions(price -> List.of(setPrice("Change")
                        .with("apiId", price.apiId())
                        .with("price", price.price(), visit.currency(price.asset()))
                        .with("perCalls", price.perCalls())
                        .onlyIf(isSeller())))
                .ifEmpty("No prices are published, so each vault is charged at its own.");
    }

    private Action setPrice(String text) {
        return Action.command(text, pool.source() + "/set-price");
    }

    private boolean isSeller() {
        return readable().filter(view -> visit.is(view.owner())).isPresent();
    }

    private Optional<RevenuePoolView> readable() {
        return visit.query(pool.source(), RevenuePoolView.class).ifReadable();
    }

    /** The first few in a phrase, which is empty if there are none. */
    String summary() {
        List<SellerPriceView> prices = all().first(IN_A_PHRASE + 1);
        return Words.listed(Stream.concat(
                        prices.stream()
                                .limit(IN_A_PHRASE)
                                .map(price -> price.apiId().value() + " at "
                                        + inWords(visit.show().money(price.price(), price.asset()), price.perCalls())),
                        Stream.of("more").filter(more -> prices.size() > IN_A_PHRASE))
                .toList());
    }

    /** Only the first prices of a very long list are searched. */
    Optional<SellerPriceView> find(String api) {
        return all().first(MOST_SEARCHED).stream()
                .filter(price -> price.apiId().value().equals(api))
                .findFirst();
    }

    private static String per(long calls) {
        return "per " + (calls == 1 ? "call" : Words.count(calls, "call"));
    }
}
