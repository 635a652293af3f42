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
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Date;
import java.util.concurrent.atomic.AtomicInteger;

/** An identity provider on loopback. */
public final class Provider implements AutoCloseable {
    private final RSAKey key = newKey("current");
    private final HttpServer http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final AtomicInteger requests = new AtomicInteger();
    private volatile boolean down;

    public Provider() throws IOException, JOSEException {
        serve("/null", "null");
        serve("/keys", new JWKSet(key.toPublicJWK()).toString());
        serve(
                "/.well-known/openid-configuration",
                "{\"issuer\":\"" + issuer() + "\",\"jwks_uri\":\"" + issuer() + "/keys\"}");
        http.start();
    }

    public static RSAKey newKey(String id) throws JOSEException {
        return new RSAKeyGenerator(2048).keyID(id).generate();
    }

    public String issuer() {
        return "http://127.0.0.1:" + http.getAddress().getPort();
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
