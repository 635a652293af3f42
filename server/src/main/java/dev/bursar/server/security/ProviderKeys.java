package dev.bursar.server.security;

import static java.util.Objects.requireNonNull;

import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.JWKMatcher;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.JWKSetCacheRefreshEvaluator;
import com.nimbusds.jose.jwk.source.JWKSetSource;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jose.util.ResourceRetriever;
import java.io.IOException;
import java.net.URI;
import java.text.ParseException;
import java.time.Duration;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The identity provider's public keys, first fetched when a token comes. Spring's own source would fetch them again for
 * every token that names an unknown key, and anyone can send those.
 */
final class ProviderKeys implements JWKSetSource<SecurityContext> {
    private static final Logger LOG = LoggerFactory.getLogger(ProviderKeys.class);
    private static final Duration KEPT = Duration.ofMinutes(5);
    private static final Duration BETWEEN_FETCHES = Duration.ofSeconds(1);
    private static final int PATIENCE_MILLIS = 3_000;
    private static final int MOST_BYTES = 1 << 20;

    private final ResourceRetriever web = new DefaultResourceRetriever(PATIENCE_MILLIS, PATIENCE_MILLIS, MOST_BYTES);
    private final OidcSettings settings;

    private ProviderKeys(OidcSettings settings) {
        this.settings = settings;
    }

    static JWKSource<SecurityContext> cached(OidcSettings settings) {
        JWKSource<SecurityContext> keys = JWKSourceBuilder.create(new ProviderKeys(settings))
                .cache(KEPT.toMillis(), PATIENCE_MILLIS)
                .refreshAheadCache(false)
                .rateLimited(BETWEEN_FETCHES.toMillis())
                .build();
        JWKSelector everyKey = new JWKSelector(new JWKMatcher.Builder().build());
        return (wanted, context) -> {
            try {
                return keys.get(wanted, context);
            } catch (RateLimitReachedException justFetched) {
                // The keys in hand decide. With none in hand, this fails again.
                return wanted.select(new JWKSet(keys.get(everyKey, context)));
            }
        };
    }

    @Override
    public JWKSet getJWKSet(JWKSetCacheRefreshEvaluator refresh, long now, SecurityContext context)
            throws KeySourceException {
        try {
            URI keySet = settings.keySet();
            return JWKSet.parse(fetch(keySet != null ? keySet : discover()));
        } catch (IOException | ParseException | RuntimeException e) {
            LOG.warn("The identity provider's keys could not be fetched: {}", e.toString());
            throw new KeySourceException(e);
        }
    }

    private URI discover() throws IOException, ParseException {
        String issuer = requireNonNull(settings.issuer()).toString();
        Map<String, Object> provider = JSONObjectUtils.parse(
                fetch(URI.create(issuer.replaceFirst("/$", "") + "/.well-known/openid-configuration")));
        URI keySet = JSONObjectUtils.getURI(provider, "jwks_uri");
        if (!issuer.equals(provider.get("issuer")) || !OidcSettings.isWebAddress(keySet)) {
            throw new IOException("Its configuration must name the issuer " + issuer + " and a jwks_uri.");
        }
        return keySet;
    }

    private String fetch(URI address) throws IOException {
        return web.retrieveResource(address.toURL()).getContent();
    }

    @Override
    public void close() {}
}
