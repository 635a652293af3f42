package dev.bursar.core.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.core.log.Dialect;
import dev.bursar.core.query.table.TableShape;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.UUID;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** An H2 store in memory with only the query side's tables. */
public final class MemoryStore extends DriverManagerDataSource implements AutoCloseable {
    private final JdbcTemplate jdbc = new JdbcTemplate(this);

    public MemoryStore() {
        super("jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1;LOCK_TIMEOUT=10000");
        try {
            for (String script : List.of("V2__projections.sql", "V5__projection_marks.sql")) {
                jdbc.execute(new ClassPathResource("db/migration/" + script)
                        .getContentAsString(UTF_8)
                        .replace("${text}", Dialect.H2.textType()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void create(ReadModel model) {
        jdbc.update("INSERT INTO projection (name, position) VALUES (?, 0)", model.name());
        model.tables()
                .forEach(table -> TableShape.of(table).recreate(Dialect.H2).forEach(jdbc::execute));
    }

    @Override
    public void close() {
        jdbc.execute("SET DB_CLOSE_DELAY 0");
    }
}
