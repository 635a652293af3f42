package dev.bursar.bank.imports;

import dev.bursar.bank.api.BankCommand.BookStatement;
import dev.bursar.bank.api.BankPayoutCommand.RejectPayouts;
import dev.bursar.server.imports.ImportEndpoint;
import dev.bursar.server.imports.ImportKind;
import dev.bursar.server.imports.Imports;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;

@Configuration(proxyBeanMethods = false)
class BankImports {
    @Bean
    @Order(6)
    ImportEndpoint importBankStatement(Imports imports) {
        return new ImportEndpoint(
                imports,
                new ImportKind(
                        "bank-statement",
                        ImportBankStatement.class,
                        BookStatement.class,
                        List.of(
                                "date",
                                "amount",
                                "text",
                                "counterparty",
                                "counterpartyAccount",
                                "balance",
                                "asset",
                                "reference",
                                "endToEndId",
                                "direction",
                                "credit",
                                "debit",
                                "status"),
                        /* rowsPerMib= */ (1 << 20) / Bookings.HEAP_BYTES_PER_LINE,
                        "Books a bank's statement: camt.053, MT940, a zip of those, or a table. For treasurers.",
                        new StatementGuide()));
    }

    @Bean
    @Order(7)
    ImportEndpoint importPaymentStatus(Imports imports) {
        return new ImportEndpoint(
                imports,
                new ImportKind(
                        "payment-status",
                        ImportPaymentStatus.class,
                        RejectPayouts.class,
                        List.of(),
                        /* rowsPerMib= */ (1 << 20) / ImportPaymentStatus.HEAP_BYTES_PER_PAYMENT,
                        "Fails the payouts that a bank's pain.002 rejects. For treasurers.",
                        new PaymentStatusGuide()));
    }
}
