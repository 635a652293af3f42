package dev.bursar.market.console;

import dev.bursar.market.api.MarketCommand.FlashBorrow;
import dev.bursar.market.api.MarketCommand.FlashRepay;
import dev.bursar.market.api.MarketView.ListingView;
import dev.bursar.server.console.PageHints;
import dev.bursar.server.console.PageHints.Menu;
import dev.bursar.server.console.PageHints.Offered;
import dev.bursar.server.console.ProductPages;
import dev.bursar.server.present.MoneyFields;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(4)
final class MarketPages implements ProductPages {
    @Override
    public void describe(PageHints hints) {
        hints.menu(Menu.CONTRACTS, "markets")
                .columns(
                        ListingView.class,
                        "asset totalSupplied totalDebt liquidity utilizationBps borrowRateBps supplyRateBps price")
                .onRequest("liquidatable");
        // A flash loan needs a batch, which a form is not.
        hints.offer(Offered.NEVER, FlashBorrow.class, FlashRepay.class);
    }

    @Override
    public void describeMoney(MoneyFields money) {
        money.currencyField("debtAsset")
                .countedIn("seized", "collateralAsset")
                .notMoney("shares", "totalShares", "borrowIndex", "collateralValue", "debtValue", "supplyValue")
                .notMoneyBeside("price", "feed");
    }
}
