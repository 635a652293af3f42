package dev.bursar.server.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The status that each error code must come with. */
final class ErrorStatuses {
    private static final String FILE = "error-statuses.properties";
    private static final Properties TABLE = load();

    private ErrorStatuses() {}

    static int of(String code) {
        String status = TABLE.getProperty(code);
        assertThat(status).as("the status of %s in %s", code, FILE).isNotNull();
        return Integer.parseInt(status);
    }

    private static Properties load() {
        try (InputStream in = ErrorStatuses.class.getResourceAsStream("/" + FILE)) {
            Properties table = new Properties();
            table.load(in);
            return table;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
