package dev.bursar.vault.imports;

import dev.bursar.server.imports.ImportEndpoint;
import dev.bursar.server.imports.ImportKind;
import dev.bursar.server.imports.Imports;
import dev.bursar.vault.api.VaultCommand.ChargeCalls;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;

@Configuration(proxyBeanMethods = false)
class VaultImports {
    @Bean
    @Order(4)
    ImportEndpoint importUsage(Imports imports) {
        return new ImportEndpoint(
                imports,
                new ImportKind(
                        "usage",
                        ImportUsage.class,
                        ChargeCalls.class,
                        List.of("vault", "apiId", "calls", "requestId"),
                        /* rowsPerMib= */ 200,
                        "Charges vaults for calls. For their operators.",
                        new UsageGuide()));
    }
}
