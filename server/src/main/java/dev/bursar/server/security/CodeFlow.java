package dev.bursar.server.security;

import static dev.bursar.core.api.CommonError.Overloaded;
import static dev.bursar.core.api.CommonError.Unauthenticated;
import static dev.bursar.core.api.Refusal.require;

import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.log.Sha256;
import dev.bursar.party.command.Authenticator;
import dev.bursar.party.command.Credential;
import dev.bursar.server.books.Books;
import dev.bursar.server.support.Failure;
import dev.bursar.server.support.OwnOptions;
import java.io.IOException;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.env.Environment;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.stereotype.Component;

/**
 * OIDC's authorization-code flow with PKCE, by which the console signs people in. An attempt is one secret that only its
 * browser holds. Its state, nonce and verifier all follow from that, so any node can finish it.
 */
@Component
public final class CodeFlow {
    private static final Logger LOG = LoggerFactory.getLogger(CodeFlow.class);
    private static final int PATIENCE_MILLIS = 3_000;

    private record Client(
            Issuer issuer, ClientID id, @Nullable Secret secret, Scope scope, Tokens tokens) {}

    private final @Nullable Client client;
    private volatile @Nullable OIDCProviderMetadata provider;

    CodeFlow(Books books, Environment environment) {
        String id = environment.getProperty(OwnOptions.CLIENT_ID, "");
        client = id.isBlank() ? null : clientOf(id, books.authenticator(), environment);
    }

    private static Client clientOf(String id, Authenticator authenticator, Environment environment) {
        OidcSettings settings = OidcSettings.from(environment);
        URI issuer = settings == null ? null : settings.issuer();
        if (settings == null || issuer == null) {
            throw new Failure(
                    "--" + OwnOptions.CLIENT_ID + " needs --spring.security.oauth2.resourceserver.jwt.issuer-uri.");
        }
        String secret = environment.getProperty(OwnOptions.CLIENT_SECRET, "");
        // Most providers give any claim but the subject only for one of these scopes.
        Scope scope =
                settings.partyClaim().equals("sub") ? new Scope("openid") : new Scope("openid", "profile", "email");
        return new Client(
                new Issuer(issuer),
                new ClientID(id),
                secret.isBlank() ? null : new Secret(secret),
                scope,
                new Tokens(settings.forAudience(id), authenticator));
    }

    public boolean isSetUp() {
        return client != null;
    }

    /** Where to send the browser. */
    public URI start(String attempt, URI callback) {
        return new AuthenticationRequest.Builder(ResponseType.CODE, client().scope(), client().id(), callback)
                .endpointURI(provider().getAuthorizationEndpointURI())
                .state(new State(partOf(attempt, "state")))
                .nonce(new Nonce(partOf(attempt, "nonce")))
                .codeChallenge(verifierOf(attempt), CodeChallengeMethod.S256)
                .build()
                .toURI();
    }

    /** Who the provider says has signed in. The state and the code are those that the browser came back with. */
    public Credential finish(String attempt, URI callback, String state, String code) {
        require(
                !attempt.isEmpty() && state.equals(partOf(attempt, "state")),
                Unauthenticated,
                "This sign-in began in another browser, or too long ago. Try again.");
        require(!code.isBlank(), Unauthenticated, "Your identity provider did not sign you in.");
        Jwt token = client().tokens()
                .decode(idTokenFor(
                        new AuthorizationCodeGrant(new AuthorizationCode(code), callback, verifierOf(attempt))));
        String presenter = token.getClaimAsString("azp");
        require(
                partOf(attempt, "nonce").equals(token.getClaimAsString("nonce"))
                        && (presenter == null || presenter.equals(client().id().getValue())),
                Unauthenticated,
                "Your identity provider answered another sign-in. Try again.");
        return client().tokens().authenticate(token);
    }

    private String idTokenFor(AuthorizationCodeGrant grant) {
        URI endpoint = provider().getTokenEndpointURI();
        Secret secret = client().secret();
        HTTPRequest request = (secret == null
                        ? new TokenRequest.Builder(endpoint, client().id(), grant)
                        : new TokenRequest.Builder(endpoint, new ClientSecretBasic(client().id(), secret), grant))
                .build()
                .toHTTPRequest();
        request.setConnectTimeout(PATIENCE_MILLIS);
        request.setReadTimeout(PATIENCE_MILLIS);
        request.setFollowRedirects(false);
        try {
            String token = OIDCTokenResponseParser.parse(request.send()) instanceof OIDCTokenResponse answer
                    ? answer.getOIDCTokens().getIDTokenString()
                    : null;
            return Refusal.unlessNull(
                    token, Unauthenticated, "Your identity provider refused this sign-in. Try again.");
        } catch (IOException | GeneralException e) {
            // Its message may quote the answer, which holds tokens.
            throw unreachable(e.getClass().getName());
        }
    }

    private OIDCProviderMetadata provider() {
        OIDCProviderMetadata known = provider;
        try {
            known = known != null
                    ? known
                    : OIDCProviderMetadata.resolve(client().issuer(), PATIENCE_MILLIS, PATIENCE_MILLIS);
        } catch (IOException | GeneralException e) {
            throw unreachable(e.toString());
        }
        if (!OidcSettings.isWebAddress(known.getAuthorizationEndpointURI())
                || !OidcSettings.isWebAddress(known.getTokenEndpointURI())) {
            throw unreachable("Its configuration must name an authorization_endpoint and a token_endpoint.");
        }
        provider = known;
        return known;
    }

    private Client client() {
        return Refusal.unlessNull(client, CommonError.NotFound, "No identity provider is set up.");
    }

    private static Refusal unreachable(String cause) {
        LOG.warn("The identity provider could not be used: {}", cause);
        return new Refusal(Overloaded, "Your identity provider cannot be reached. Try again shortly.");
    }

    private static CodeVerifier verifierOf(String attempt) {
        return new CodeVerifier(partOf(attempt, "verifier"));
    }

    private static String partOf(String attempt, String purpose) {
        return Sha256.hex(purpose + ' ' + attempt);
    }
}
