package dev.bursar.server.harness;

import java.util.List;

/** The stores that a server can run on. */
public enum Store {
    /** The default: a file in the server's data folder. */
    H2,
    POSTGRESQL;

    /** The server options that select a new, empty store of this kind. */
    List<String> create() {
        return switch (this) {
            case H2 -> List.of();
            case POSTGRESQL ->
                List.of(
                        "--spring.datasource.url=" + Postgres.createDatabase(),
                        "--spring.datasource.username=" + Postgres.USER);
        };
    }
}
