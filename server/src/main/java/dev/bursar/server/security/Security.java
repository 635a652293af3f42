package dev.bursar.server.security;

import dev.bursar.party.command.KeyUseRecords;
import dev.bursar.server.books.Books;
import dev.bursar.server.http.Problems;
import dev.bursar.server.http.Requests;
import dev.bursar.server.store.Background;
import dev.bursar.server.store.PeriodicJob;
import java.time.Duration;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.actuate.autoconfigure.web.server.ConditionalOnManagementPort;
import org.springframework.boot.actuate.autoconfigure.web.server.ManagementPortType;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.dao.DataAccessException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.firewall.RequestRejectedHandler;

@Configuration(proxyBeanMethods = false)
class Security {
    private static final Logger LOG = LoggerFactory.getLogger(Security.class);
    private static final Pattern OPEN = Pattern.compile(
            "/actuator/health(/.*)?|/v3/api-docs|/swagger-ui(\\.html|/.*)?|/webjars/(swagger-ui|uplot|bootstrap-icons)/.*");

    @Bean
    @Order(1)
    SecurityFilterChain healthAndDocumentation(HttpSecurity http) {
        return stateless(http)
                .securityMatcher(request -> OPEN.matcher(Requests.path(request)).matches())
                .build();
    }

    @Bean
    @Order(2)
    @ConditionalOnManagementPort(ManagementPortType.DIFFERENT)
    SecurityFilterChain metricsOnTheirOwnPort(HttpSecurity http, Environment environment) {
        return stateless(http)
                .securityMatcher(request -> Requests.path(request).equals("/actuator/prometheus")
                        && request.getLocalPort()
                                == environment.getProperty("local.management.port", Integer.class, -1))
                .build();
    }

    @Bean
    SecurityFilterChain everythingElse(HttpSecurity http, Bearer bearer, Books books) {
        return stateless(http)
                .addFilterBefore(new BearerFilter(bearer, books), AuthorizationFilter.class)
                .build();
    }

    @Bean
    Background savingKeyUses(KeyUseRecords uses) {
        return new Background(() -> {
            PeriodicJob job = PeriodicJob.every(Duration.ofSeconds(1), "bursar-key-uses", uses::save);
            return () -> {
                job.close();
                try {
                    uses.save();
                } catch (DataAccessException e) {
                    LOG.warn("The last uses of keys were not stored: {}", e.toString());
                }
            };
        });
    }

    @Bean
    RequestRejectedHandler rejectedRequests() {
        return (request, response, rejection) -> Problems.write(response, rejection);
    }

    /** A key is sent with every request and no cookie counts, so there is no session to keep and no request to forge. */
    private static HttpSecurity stateless(HttpSecurity http) {
        return http.csrf(AbstractHttpConfigurer::disable)
                .sessionManagement(AbstractHttpConfigurer::disable)
                .securityContext(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .anonymous(AbstractHttpConfigurer::disable)
                .servletApi(AbstractHttpConfigurer::disable)
                .exceptionHandling(AbstractHttpConfigurer::disable);
    }
}
