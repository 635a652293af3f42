package dev.bursar.bank.console;

import dev.bursar.core.console.ProductPages;
import dev.bursar.core.present.MoneyFields;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(90)
final class BankPages implements ProductPages {
    @Override
    public void describeMoney(MoneyFields money) {
        money.currencyField("bankAccount");
    }
}
