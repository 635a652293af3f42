package dev.bursar.server.security;

import dev.bursar.server.support.Failure;
import dev.bursar.server.support.OwnOptions;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;

/** Whose tokens are taken. At least one of the two addresses is there. */
record OidcSettings(
        @Nullable URI issuer,
        @Nullable URI keySet,
        List<String> audiences,
        List<SignatureAlgorithm> algorithms,
        String partyClaim) {
    private static final String JWT = "spring.security.oauth2.resourceserver.jwt.";

    /** Null if sign-in through OIDC is off. */
    static @Nullable OidcSettings from(Environment environment) {
        Binder options = Binder.get(environment);
        URI issuer = address(options, JWT + "issuer-uri");
        URI keySet = address(options, JWT + "jwk-set-uri");
        if (options.bind(JWT + "public-key-location", String.class).isBound()) {
            throw new Failure("Bursar takes no --" + JWT + "public-key-location. Give an issuer-uri or a jwk-set-uri.");
        }
        if (issuer == null && keySet == null) {
            return null;
        }
        List<String> audiences =
                options.bind(JWT + "audiences", Bindable.listOf(String.class)).orElseGet(List::of);
        if (audiences.isEmpty() || audiences.stream().anyMatch(String::isBlank)) {
            throw new Failure("Set --" + JWT + "audiences, or a token made for any other service would sign in here.");
        }
        List<SignatureAlgorithm> algorithms = options.bind(
                        JWT + "jws-algorithms", Bindable.listOf(SignatureAlgorithm.class))
                .orElseGet(() -> List.of(SignatureAlgorithm.values()));
        return new OidcSettings(
                issuer, keySet, audiences, algorithms, environment.getProperty(OwnOptions.PARTY_CLAIM, "sub"));
    }

    OidcSettings forAudience(String audience) {
        return new OidcSettings(issuer, keySet, List.of(audience), algorithms, partyClaim);
    }

    static boolean isWebAddress(@Nullable URI address) {
        return address != null && address.toString().matches("https?://[^/].*");
    }

    private static @Nullable URI address(Binder options, String name) {
        URI address = options.bind(name, URI.class).orElse(null);
        if (address != null && !isWebAddress(address)) {
            throw new Failure("--" + name + " must be an http or https URL.");
        }
        return address;
    }
}
