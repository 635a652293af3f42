package dev.bursar.invoice.imports;

import dev.bursar.invoice.api.ListingCommand.UploadInvoice;
import dev.bursar.server.imports.ImportEndpoint;
import dev.bursar.server.imports.ImportKind;
import dev.bursar.server.imports.Imports;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;

@Configuration(proxyBeanMethods = false)
class InvoiceImports {
    @Bean
    @Order(3)
    ImportEndpoint importInvoices(Imports imports) {
        return new ImportEndpoint(
                imports,
                new ImportKind(
                        "invoices",
                        ImportInvoices.class,
                        UploadInvoice.class,
                        List.of(
                                "number",
                                "amount",
                                "dueDate",
                                "asset",
                                "description",
                                "category",
                                "tags",
                                "balance",
                                "paid",
                                "credited",
                                "paidOn",
                                "status",
                                "documentStatus",
                                "paymentStatus",
                                "cancelled",
                                "direction",
                                "type",
                                "transactionType"),
                        /* rowsPerMib= */ 140,
                        "Creates an invoice for each row. For a verified business.",
                        new InvoicesGuide()));
    }
}
