package dev.bursar.server.store;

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
        @Nullable String password) {
    public StoreSettings {
        if (url != null && url.startsWith("jdbc:postgresql:")) {
            PostgresSessions.requireReadable(url);
        }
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
                environment.getProperty("spring.datasource.password"));
    }

    @Override
    public String toString() {
        // The URL may hold a password.
        return url == null
                ? "the store in " + data
                : "the database at " + url.replaceAll("[?;].*", "").replaceAll("//.*@", "//");
    }
}
