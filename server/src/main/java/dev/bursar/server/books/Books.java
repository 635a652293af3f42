package dev.bursar.server.books;

import dev.bursar.core.catalog.Catalog;
import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.query.QuerySide;
import dev.bursar.party.command.Authenticator;
import org.springframework.stereotype.Component;

/** Both sides, running on one store. They meet only in the log. */
@Component
public record Books(
        Catalog catalog,
        CommandSide commands,
        QuerySide queries,
        EventLog log,
        Authenticator authenticator,
        ProjectionWatch projections) {}
