package dev.bursar.operations.query;

import dev.bursar.core.api.Command;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.invoice.query.InvoiceQueries;
import dev.bursar.loan.query.LoanQueries;
import java.util.List;
import java.util.stream.Stream;
import org.axonframework.queryhandling.QueryHandler;

/** What time has made due, as far as the read models know. The commands judge it again. */
public final class DueWork {
    /** It has no route: only the sweeper asks it. */
    public record FindDueWork(int limit) {}

    public record Due(List<Command> commands) {}

    @QueryHandler
    Due handle(FindDueWork query, Reader reader, Views views) {
        return new Due(Stream.concat(
                        InvoiceQueries.due(reader.now(), query.limit(), views),
                        LoanQueries.due(reader.now(), query.limit(), views))
                .toList());
    }
}
