package dev.bursar.offering.imports;

import dev.bursar.offering.api.ReportCommand.ReportRevenue;
import dev.bursar.offering.api.ShareCommand.SetHolderShares;
import dev.bursar.server.imports.ImportEndpoint;
import dev.bursar.server.imports.ImportKind;
import dev.bursar.server.imports.Imports;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;

@Configuration(proxyBeanMethods = false)
class OfferingImports {
    @Bean
    @Order(1)
    ImportEndpoint importHolders(Imports imports) {
        return new ImportEndpoint(
                imports,
                new ImportKind(
                        "holders",
                        ImportHolders.class,
                        SetHolderShares.class,
                        List.of("holder", "share", "shareBps", "units"),
                        /* rowsPerMib= */ 300,
                        "Sets an offering's shares from a cap table. For its issuer or delegate.",
                        new HoldersGuide()));
    }

    @Bean
    @Order(2)
    ImportEndpoint importReports(Imports imports) {
        return new ImportEndpoint(
                imports,
                new ImportKind(
                        "reports",
                        ImportReports.class,
                        ReportRevenue.class,
                        List.of("period", "year", "amount", "asset"),
                        /* rowsPerMib= */ 200,
                        "Reports an offering's revenue for many periods. For its issuer.",
                        new ReportsGuide()));
    }
}
