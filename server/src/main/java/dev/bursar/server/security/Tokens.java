package dev.bursar.server.security;

import static dev.bursar.core.api.CommonError.Overloaded;
import static dev.bursar.core.api.CommonError.Unauthenticated;

import com.nimbusds.jose.KeySourceException;
import dev.bursar.core.api.Refusal;
import dev.bursar.party.command.Authenticator;
import dev.bursar.party.command.Credential;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.core.OAuth2TokenValidator;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtClaimNames;
import org.springframework.security.oauth2.jwt.JwtClaimValidator;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.JwtTypeValidator;
import org.springframework.security.oauth2.jwt.JwtValidationException;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;

/** Signs parties in by the identity provider's JWTs. A token says who is calling, and nothing about what it may do. */
final class Tokens {
    /** Three parts in base64url, of which the first starts a JSON object. */
    private static final Pattern SHAPE = Pattern.compile("e[wy][\\w-]{10,}\\.[\\w-]+\\.[\\w-]*");

    private final JwtDecoder decoder;
    private final String partyClaim;
    private final Authenticator authenticator;

    Tokens(OidcSettings settings, Authenticator authenticator) {
        NimbusJwtDecoder nimbus = NimbusJwtDecoder.withJwkSource(ProviderKeys.cached(settings))
                .jwsAlgorithms(algorithms -> algorithms.addAll(settings.algorithms()))
                .build();
        nimbus.setJwtValidator(validator(settings));
        this.decoder = nimbus;
        this.partyClaim = settings.partyClaim();
        this.authenticator = authenticator;
    }

    boolean isToken(String secret) {
        return SHAPE.matcher(secret).matches();
    }

    Credential authenticate(String secret) {
        return authenticate(decode(secret));
    }

    Credential authenticate(Jwt token) {
        Refusal.require(
                !token.hasClaim("cnf"),
                Unauthenticated,
                "This token is bound to a key or a certificate. Send a plain bearer token.");
        Instant expiry = Refusal.unlessNull(token.getExpiresAt(), Unauthenticated, "A token needs an exp claim.");
        if (token.getClaims().get(partyClaim) instanceof String subject) {
            return authenticator.authenticateToken(token.getClaimAsString(JwtClaimNames.ISS), subject, expiry);
        }
        throw new Refusal(Unauthenticated, "This token has no %s claim that is text.", partyClaim);
    }

    Jwt decode(String secret) {
        try {
            return decoder.decode(secret);
        } catch (JwtValidationException invalid) {
            throw new Refusal(
                    Unauthenticated,
                    "This token is refused: %s.",
                    invalid.getErrors().iterator().next().getDescription());
        } catch (JwtException failure) {
            // Its message may quote the token, so it goes into no reply or log.
            throw failure.getCause() instanceof KeySourceException
                    ? new Refusal(Overloaded, "The identity provider's keys cannot be fetched. Try again shortly.")
                    : new Refusal(Unauthenticated, "This token is ill-formed, or not signed by the identity provider.");
        }
    }

    private static OAuth2TokenValidator<Jwt> validator(OidcSettings settings) {
        List<OAuth2TokenValidator<Jwt>> checks = new ArrayList<>();
        // The provider signs other things with the same keys, such as notices of a sign-out.
        JwtTypeValidator type = new JwtTypeValidator("JWT", "at+jwt", "application/at+jwt");
        type.setAllowEmpty(true);
        checks.add(type);
        checks.add(new JwtTimestampValidator());
        checks.add(new JwtClaimValidator<List<String>>(
                JwtClaimNames.AUD, named -> named != null && !Collections.disjoint(named, settings.audiences())));
        URI issuer = settings.issuer();
        if (issuer != null) {
            checks.add(new JwtIssuerValidator(issuer.toString()));
        }
        return new DelegatingOAuth2TokenValidator<>(checks);
    }
}
