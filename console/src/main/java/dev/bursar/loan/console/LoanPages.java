package dev.bursar.loan.console;

import dev.bursar.core.console.ProductPages;
import dev.bursar.core.present.MoneyFields;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(30)
final class LoanPages implements ProductPages {
    @Override
    public void describeMoney(MoneyFields money) {
        money.currencyField("pool").notMoney("shares", "totalShares", "sharesBurned");
    }
}
