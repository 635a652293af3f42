package dev.bursar.operations.query;

import dev.bursar.core.api.Command;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
public final class DueQueries {
    /** It has no route: only the sweeper asks it. */
    public record FindDueWork(int limit) {}

    public record Due(List<Command> commands) {}

    private final List<DueWork> products;

    DueQueries(List<DueWork> products) {
        this.products = products;
    }

    @QueryHandler
    Due handle(FindDueWork query, Reader reader, Views views) {
        return new Due(products.stream()
                .flatMap(product -> product.due(reader.now(), query.limit(), views))
                .toList());
    }
}
