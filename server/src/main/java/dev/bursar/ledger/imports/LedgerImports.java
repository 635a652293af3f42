package dev.bursar.ledger.imports;

import dev.bursar.ledger.api.LedgerCommand.Fund;
import dev.bursar.server.imports.ImportEndpoint;
import dev.bursar.server.imports.ImportKind;
import dev.bursar.server.imports.Imports;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;

@Configuration(proxyBeanMethods = false)
class LedgerImports {
    @Bean
    @Order(5)
    ImportEndpoint importReceipts(Imports imports) {
        return new ImportEndpoint(
                imports,
                new ImportKind(
                        "receipts",
                        ImportReceipts.class,
                        Fund.class,
                        List.of(
                                "party",
                                "amount",
                                "asset",
                                "reference",
                                "direction",
                                "credit",
                                "debit",
                                "type",
                                "transactionType",
                                "status",
                                "documentStatus",
                                "paymentStatus",
                                "cancelled",
                                "refunded"),
                        /* rowsPerMib= */ 330,
                        "Funds parties with money that has come in. For treasurers.",
                        new ReceiptsGuide()));
    }
}
