package dev.bursar.server.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.core.api.Refusal;
import dev.bursar.server.store.LocalBooks;
import dev.bursar.server.support.Failure;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

class TokensTest {
    private static final String JWT = "spring.security.oauth2.resourceserver.jwt.";

    @Test
    void aProviderNeedsAudiences() {
        assertThat(settings(Map.of())).isNull();
        assertThatThrownBy(() -> settings(Map.of(JWT + "issuer-uri", "http://127.0.0.1")))
                .isInstanceOf(Failure.class)
                .hasMessageContaining("audiences");
    }

    @Test
    void aKeySetAndAClaimOfTheOperatorsChoice() throws Exception {
        try (Provider provider = new Provider();
                LocalBooks books = new LocalBooks()) {
            books.party("ada", 0);
            Tokens tokens = new Tokens(
                    settings(Map.of(
                            JWT + "jwk-set-uri",
                            provider.issuer() + "/keys",
                            JWT + "audiences",
                            "other,bursar",
                            "bursar.oidc.party-claim",
                            "party")),
                    books.books().authenticator());
            assertThat(provider.requests()).isZero();

            String named = provider.sign(provider.claims("admin", 600).claim("party", "ada"));
            String unnamed = provider.sign(provider.claims("admin", 600));
            assertThat(tokens.authenticate(named).party().value()).isEqualTo("ada");
            assertThatThrownBy(() -> tokens.authenticate(unnamed)).hasMessage("Unauthenticated");

            String foreign = Provider.sign(provider.claims("ada", 600), Provider.newKey("unknown"));
            for (int i = 0; i < 100; i++) {
                assertThatThrownBy(() -> tokens.authenticate(foreign)).hasMessage("Unauthenticated");
            }
            assertThat(provider.requests()).isLessThan(50);
        }
    }

    @Test
    void onlyAPlainBearerTokenOfAnAllowedAlgorithmSignsIn() throws Exception {
        try (Provider provider = new Provider();
                LocalBooks books = new LocalBooks()) {
            Tokens tokens = tokens(books, provider.issuer() + "/keys", "RS256,ES256");
            for (String type : List.of("JWT", "at+jwt")) {
                assertThat(tokens.authenticate(provider.sign(provider.claims("admin", 600), type))
                                .party()
                                .value())
                        .isEqualTo("admin");
            }

            assertRefused(tokens, provider.sign(provider.claims("admin", 600), "logout+jwt"), "Unauthenticated", "typ");
            assertRefused(
                    tokens,
                    provider.sign(provider.claims("admin", 600).claim("cnf", Map.of("jkt", "key"))),
                    "Unauthenticated",
                    "bound");
            assertRefused(
                    tokens,
                    provider.sign(provider.claims("admin", 600).expirationTime(null)),
                    "Unauthenticated",
                    "exp");
            assertRefused(tokens, provider.sign(provider.claims("admin", -5)), "Unauthenticated", "expired");

            String sound = provider.sign(provider.claims("admin", 600));
            assertRefused(tokens(books, provider.issuer() + "/keys", "ES256"), sound, "Unauthenticated", "not signed");
            assertRefused(
                    tokens(books, provider.issuer() + "/null", "RS256"), sound, "Overloaded", "cannot be fetched");
        }
    }

    @Test
    void aKeyFileIsRefusedAndNotIgnored() {
        assertThatThrownBy(() -> settings(Map.of(JWT + "public-key-location", "key.pem")))
                .hasMessageContaining("jwk-set-uri");
    }

    private static Tokens tokens(LocalBooks books, String keySet, String algorithms) {
        return new Tokens(
                settings(Map.of(
                        JWT + "jwk-set-uri", keySet, JWT + "audiences", "bursar", JWT + "jws-algorithms", algorithms)),
                books.books().authenticator());
    }

    private static void assertRefused(Tokens tokens, String token, String code, String reason) {
        assertThatThrownBy(() -> tokens.authenticate(token))
                .hasMessage(code)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.detail()).contains(reason));
    }

    private static OidcSettings settings(Map<String, Object> options) {
        StandardEnvironment environment = new StandardEnvironment();
        environment.getPropertySources().addFirst(new MapPropertySource("options", options));
        return OidcSettings.from(environment);
    }
}
