package dev.bursar.operations.query;

import dev.bursar.core.api.Page;
import dev.bursar.core.api.ProjectionStatus;
import dev.bursar.core.catalog.Product;
import dev.bursar.core.query.QuerySide;
import dev.bursar.core.query.ReadModel;
import dev.bursar.core.query.table.Paging;
import dev.bursar.operations.api.ProjectionQuery.ListProjections;
import dev.bursar.webhook.query.WebhookQueries;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;

public final class ProjectionQueries {

    public static ReadModel readModel() {
        return new ReadModel(
                "operations",
                1,
                Product.OPERATIONS,
                WebhookQueries.TABLES,
                WebhookQueries::projections,
                List.of(new ProjectionQueries(), new WebhookQueries(), new DueWork()));
    }

    @QueryHandler
    Page<ProjectionStatus> handle(ListProjections query, QuerySide side, Paging paging) {
        return paging.pageOf(side.projections());
    }
}
