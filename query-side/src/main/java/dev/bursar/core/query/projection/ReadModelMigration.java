package dev.bursar.core.query.projection;

import dev.bursar.core.catalog.Shapes;
import dev.bursar.core.log.Dialect;
import dev.bursar.core.query.ReadModel;
import dev.bursar.core.query.ReadModels;
import dev.bursar.core.query.table.TableShape;
import java.util.List;
import java.util.Objects;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** A repeatable Flyway migration: whenever a read model's shape has changed, it is made anew and replayed into. */
public record ReadModelMigration(ReadModel model, Dialect dialect) implements JavaMigration {
    /** Raise this to rebuild every read model. */
    private static final int ALL_REVISION = 3;

    public static JavaMigration[] all(ReadModels models, Dialect dialect) {
        return models.all().stream()
                .map(model -> new ReadModelMigration(model, dialect))
                .toArray(JavaMigration[]::new);
    }

    @Override
    public @Nullable MigrationVersion getVersion() {
        return null;
    }

    @Override
    public String getDescription() {
        return "read model " + model.name();
    }

    @Override
    public Integer getChecksum() {
        return Objects.hash(
                ALL_REVISION,
                model.revision(),
                statements(),
                model.tables().stream().map(Shapes::signature).toList());
    }

    @Override
    public boolean canExecuteInTransaction() {
        return true;
    }

    @Override
    public void migrate(Context context) {
        JdbcTemplate jdbc = new JdbcTemplate(new SingleConnectionDataSource(context.getConnection(), true));
        jdbc.update("DELETE FROM TokenEntry WHERE processorName = ?", model.name());
        jdbc.update(dialect.upsert("projection", List.of("name", "position"), List.of("name")), model.name(), 0L);
        jdbc.update(
                "UPDATE projection SET error = NULL, mark_position = 0, rebuild_until = (SELECT position FROM log_head) WHERE name = ?",
                model.name());
        statements().forEach(jdbc::execute);
    }

    private List<String> statements() {
        return model.tables().stream()
                .flatMap(table -> TableShape.of(table).recreate(dialect).stream())
                .toList();
    }
}
