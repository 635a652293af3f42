package dev.bursar.server.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.bursar.webhook.command.SigningSecrets;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The headers of the Standard Webhooks scheme. */
final class Signatures {
    private static final String HMAC = "HmacSHA256";

    private Signatures() {}

    static Map<String, String> headers(String id, Instant time, byte[] body, List<String> secrets) {
        String timestamp = Long.toString(time.getEpochSecond());
        String signatures = secrets.stream()
                .map(secret -> "v1," + sign(id + '.' + timestamp + '.', body, secret))
                .collect(joining(" "));
        return Map.of("webhook-id", id, "webhook-timestamp", timestamp, "webhook-signature", signatures);
    }

    private static String sign(String lead, byte[] body, String secret) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(
                    Base64.getDecoder().decode(secret.substring(SigningSecrets.PREFIX.length())), HMAC));
            mac.update(lead.getBytes(UTF_8));
            return Base64.getEncoder().encodeToString(mac.doFinal(body));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JVM has " + HMAC, e);
        }
    }
}
