package dev.bursar.server.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** An identity provider on loopback. */
public final class Provider implements AutoCloseable {
    private final RSAKey key = newKey("current");
    private final HttpServer http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final AtomicInteger requests = new AtomicInteger();
    private final Map<List<String>, String> grants = new ConcurrentHashMap<>();
    private volatile boolean down;

    public Provider() throws IOException, JOSEException {
        serve("/null", "null");
        serve("/keys", new JWKSet(key.toPublicJWK()).toString());
        serve("/.well-known/openid-configuration", """
                {"issuer": "%1$s", "jwks_uri": "%1$s/keys", "authorization_endpoint": "%1$s/authorize",
                 "token_endpoint": "%1$s/token", "subject_types_supported": ["public"]}""".formatted(issuer()));
        http.createContext("/token", exchange -> {
            try (exchange) {
                Map<String, List<String>> form = URLUtils.parseParameters(
                        new String(exchange.getRequestBody().readAllBytes(), UTF_8));
                String challenge = CodeChallenge.compute(
                                CodeChallengeMethod.S256,
                                new CodeVerifier(form.get("code_verifier").get(0)))
                        .getValue();
                String token = grants.remove(List.of(
                        form.get("code").get(0),
                        challenge,
                        form.get("redirect_uri").get(0),
                        String.valueOf(exchange.getRequestHeaders().getFirst("Authorization"))));
                exchange.getResponseHeaders().set("Content-Type", "application/json");
                exchange.sendResponseHeaders(token == null ? 400 : 200, 0);
                exchange.getResponseBody()
                        .write((token == null
                                        ? "{\"error\":\"invalid_grant\"}"
                                        : "{\"access_token\":\"a\",\"token_type\":\"Bearer\",\"id_token\":\"" + token
                                                + "\"}")
                                .getBytes(UTF_8));
            }
        });
        http.start();
    }

    public static RSAKey newKey(String id) throws JOSEException {
        return new RSAKeyGenerator(2048).keyID(id).generate();
    }

    public String issuer() {
        return "http://127.0.0.1:" + http.getAddress().getPort();
    }

    /** Signs someone in for the request at this address, and gives the address that their browser goes back to. */
    public String authorize(String request, String clientSecret, JWTClaimsSet.Builder claims) throws Exception {
        AuthenticationRequest asked = AuthenticationRequest.parse(URI.create(request));
        String code = UUID.randomUUID().toString();
        JWTClaimsSet given = claims.build();
        grants.put(
                List.of(
                        code,
                        asked.getCodeChallenge().getValue(),
                        asked.getRedirectionURI().toString(),
                        new ClientSecretBasic(asked.getClientID(), new Secret(clientSecret))
                                .toHTTPAuthorizationHeader()),
                sign(
                        given.getClaim("nonce") == null
                                ? claims.claim("nonce", asked.getNonce().getValue())
                                : claims));
        return asked.getRedirectionURI().getPath() + "?code=" + code + "&state=" + asked.getState();
    }

    public int requests() {
        return requests.get();
    }

    public void setDown(boolean down) {
        this.down = down;
    }

    public JWTClaimsSet.Builder claims(String party, long secondsToLive) {
        return new JWTClaimsSet.Builder()
                .issuer(issuer())
                .audience("bursar")
                .subject(party)
                .expirationTime(Date.from(Instant.now().plusSeconds(secondsToLive)));
    }

    public String sign(JWTClaimsSet.Builder claims) throws JOSEException {
        return sign(claims, key);
    }

    public String sign(JWTClaimsSet.Builder claims, String type) throws JOSEException {
        return sign(claims, key, new JOSEObjectType(type));
    }

    public static String sign(JWTClaimsSet.Builder claims, RSAKey key) throws JOSEException {
        return sign(claims, key, null);
    }

    private static String sign(JWTClaimsSet.Builder claims, RSAKey key, JOSEObjectType type) throws JOSEException {
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256)
                        .keyID(key.getKeyID())
                        .type(type)
                        .build(),
                claims.build());
        token.sign(new RSASSASigner(key));
        return token.serialize();
    }

    private void serve(String path, String json) {
        http.createContext(path, exchange -> {
            try (exchange) {
                requests.incrementAndGet();
                exchange.getResponseHeaders().set("Content-Type", "application/json");
                exchange.sendResponseHeaders(down ? 502 : 200, 0);
                exchange.getResponseBody().write(json.getBytes(UTF_8));
            }
        });
    }

    @Override
    public void close() {
        http.stop(0);
    }
}
