package dev.bursar.server.support;

import java.util.List;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;

/** The names of the options that are Bursar's, and not Spring Boot's. */
public final class OwnOptions {
    public static final String DATA = "bursar.data";
    public static final String SANDBOX = "bursar.sandbox";
    public static final String SWEEP_INTERVAL = "bursar.sweep.interval";
    public static final String RATE_LIMIT = "bursar.rate-limit.per-second";
    public static final String PARTY_CLAIM = "bursar.oidc.party-claim";
    public static final String CLIENT_ID = "bursar.oidc.client-id";
    public static final String CLIENT_SECRET = "bursar.oidc.client-secret";
    public static final String ALLOWED_HOSTS = "bursar.webhooks.allow-hosts";
    public static final String KAFKA_TOPIC = "bursar.kafka.topic";

    public static final String SECRETS_KEY = "bursar.secrets.key";
    public static final String SECRETS_KEY_FILE = "bursar.secrets.key-file";
    public static final String PREVIOUS_KEY = "bursar.secrets.previous-key";
    public static final String PREVIOUS_KEY_FILE = "bursar.secrets.previous-key-file";
    public static final List<String> ALL = List.of(
            DATA,
            SANDBOX,
            SWEEP_INTERVAL,
            RATE_LIMIT,
            PARTY_CLAIM,
            CLIENT_ID,
            CLIENT_SECRET,
            ALLOWED_HOSTS,
            KAFKA_TOPIC,
            SECRETS_KEY,
            SECRETS_KEY_FILE,
            PREVIOUS_KEY,
            PREVIOUS_KEY_FILE);

    private OwnOptions() {}

    /** Spring Boot ignores a name that it does not know, and a misspelt folder would open new, empty books. */
    public static void requireKnown(String name) {
        ConfigurationPropertyName given = ConfigurationPropertyName.adapt(name, '.');
        if (ConfigurationPropertyName.of("bursar").isAncestorOf(given)
                && ALL.stream().map(ConfigurationPropertyName::of).noneMatch(given::equals)) {
            throw new Failure("There is no option --" + name + ". Bursar's own are " + String.join(", ", ALL) + ".");
        }
    }
}
