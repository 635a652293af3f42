package dev.bursar.server.security;

import dev.bursar.server.Failure;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/** Whose tokens are taken. At least one of the two addresses is there. */
record OidcSettings(@Nullable URI issuer, @Nullable URI keySet, List<String> audiences, String partyClaim) {
    private static final String JWT = "spring.security.oauth2.resourceserver.jwt.";

    /** Null if sign-in through OIDC is off. */
    static @Nullable OidcSettings from(Environment environment) {
        Binder options = Binder.get(environment);
        URI issuer = address(options, JWT + "issuer-uri");
        URI keySet = address(options, JWT + "jwk-set-uri");
        if (issuer == null && keySet == null) {
            return null;
        }
        List<String> audiences =
                options.bind(JWT + "audiences", Bindable.listOf(String.class)).orElseGet(List::of);
        if (audiences.isEmpty() || audiences.stream().anyMatch(String::isBlank)) {
            throw new Failure("Set --" + JWT + "audiences, or a token made for any other service would sign in here.");
        }
        return new OidcSettings(issuer, keySet, audiences, environment.getProperty("bursar.oidc.party-claim", "sub"));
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
