package dev.bursar.server.store;

import dev.bursar.core.command.store.Keyring;
import dev.bursar.server.support.OwnOptions;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/** Which store to open: the one at a JDBC URL or, without one, the H2 file in the data folder. */
public record StoreSettings(
        Path data,
        boolean sandbox,
        @Nullable String url,
        @Nullable String username,
        @Nullable String password,
        Keyring keys) {
    public StoreSettings {
        if (url != null && url.startsWith("jdbc:postgresql:")) {
            PostgresSessions.requireReadable(url);
        }
    }

    /** With no key for its secrets. */
    public StoreSettings(
            Path data, boolean sandbox, @Nullable String url, @Nullable String username, @Nullable String password) {
        this(data, sandbox, url, username, password, Keyring.NONE);
    }

    public static StoreSettings from(Environment environment) {
        var settings = Binder.get(environment);
        return new StoreSettings(
                Path.of(environment.getProperty(OwnOptions.DATA, "data"))
                        .toAbsolutePath()
                        .normalize(),
                Boolean.TRUE.equals(
                        settings.bind(OwnOptions.SANDBOX, Boolean.class).orElse(false)),
                environment.getProperty("spring.datasource.url"),
                environment.getProperty("spring.datasource.username"),
                environment.getProperty("spring.datasource.password"),
                KeyOptions.from(environment));
    }

    @Override
    public String toString() {
        // The URL may hold a password.
        return url == null
                ? "the store in " + data
                : "the database at " + url.replaceAll("[?;].*", "").replaceAll("//.*@", "//");
    }
}
