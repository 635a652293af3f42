package dev.bursar.server.console;

import static dev.bursar.core.api.CommonError.Unauthorized;

import dev.bursar.core.api.Refusal;
import dev.bursar.server.http.Requests;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfTokenRepository;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

/** The console is the one place where a cookie counts, so it alone needs guarding against forged requests. */
@Configuration(proxyBeanMethods = false)
class ConsoleSecurity {
    private static final String OWN_FILES_ONLY =
            "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; font-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    @Bean
    CsrfTokenRepository formTokenCookie() {
        CookieCsrfTokenRepository tokens = new CookieCsrfTokenRepository();
        tokens.setCookieName("bursar_csrf");
        tokens.setCookieCustomizer(cookie -> cookie.sameSite("Lax"));
        return tokens;
    }

    @Bean
    @Order(0)
    SecurityFilterChain consolePages(HttpSecurity http, CsrfTokenRepository tokens, Templates templates) {
        return http.securityMatcher(request -> Requests.path(request).matches("(?s)/|/console(-files)?(/.*)?"))
                .csrf(csrf -> csrf.csrfTokenRepository(tokens).csrfTokenRequestHandler(new FormTokens()))
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(OWN_FILES_ONLY))
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN)))
                .exceptionHandling(
                        failures -> failures.accessDeniedHandler((request, response, denial) -> templates.refuse(
                                new Refusal(
                                        Unauthorized,
                                        "This form did not come from this console, or is too old. Open it again."),
                                null,
                                request,
                                response)))
                .sessionManagement(AbstractHttpConfigurer::disable)
                .securityContext(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .build();
    }
}
