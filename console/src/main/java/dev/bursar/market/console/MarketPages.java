package dev.bursar.market.console;

import dev.bursar.core.console.ProductPages;
import dev.bursar.core.present.MoneyFields;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(50)
final class MarketPages implements ProductPages {
    @Override
    public void describeMoney(MoneyFields money) {
        money.currencyField("debtAsset")
                .countedIn("seized", "collateralAsset")
                .notMoney("shares", "totalShares", "borrowIndex", "collateralValue", "debtValue", "supplyValue")
                .notMoneyBeside("price", "feed");
    }
}
