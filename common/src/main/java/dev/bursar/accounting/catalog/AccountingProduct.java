package dev.bursar.accounting.catalog;

import dev.bursar.accounting.api.ChartSet;
import dev.bursar.accounting.api.SetChart;
import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.catalog.Product;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(12)
final class AccountingProduct extends Product {
    AccountingProduct() {
        super("accounting", new ErrorCode[0], SetChart.class, ChartSet.class);
    }
}
