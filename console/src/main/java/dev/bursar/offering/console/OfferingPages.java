package dev.bursar.offering.console;

import dev.bursar.core.console.ProductPages;
import dev.bursar.core.present.MoneyFields;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(10)
final class OfferingPages implements ProductPages {
    @Override
    public void describeMoney(MoneyFields money) {
        money.currencyField("payoutAsset").notMoney("canonicalAmount");
    }
}
