package dev.bursar.server.imports;

import dev.bursar.server.http.Endpoint;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class ImportRoutes {
    @Bean
    Endpoint importHolders(Imports imports) {
        return new ImportEndpoint(
                imports, ImportKind.holders, "Sets an offering's shares from a cap table. For its issuer or delegate.");
    }

    @Bean
    Endpoint importReports(Imports imports) {
        return new ImportEndpoint(
                imports, ImportKind.reports, "Reports an offering's revenue for many periods. For its issuer.");
    }

    @Bean
    Endpoint importInvoices(Imports imports) {
        return new ImportEndpoint(
                imports, ImportKind.invoices, "Creates an invoice for each row. For a verified business.");
    }

    @Bean
    Endpoint importUsage(Imports imports) {
        return new ImportEndpoint(imports, ImportKind.usage, "Charges vaults for calls. For their operators.");
    }

    @Bean
    Endpoint importReceipts(Imports imports) {
        return new ImportEndpoint(
                imports, ImportKind.receipts, "Funds parties with money that has come in. For treasurers.");
    }
}
