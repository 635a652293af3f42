package dev.bursar.operations.query;

import dev.bursar.core.api.Page;
import dev.bursar.core.api.ProjectionStatus;
import dev.bursar.core.query.QuerySide;
import dev.bursar.core.query.table.Paging;
import dev.bursar.operations.api.ProjectionQuery.ListProjections;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class ProjectionQueries {

    @QueryHandler
    Page<ProjectionStatus> handle(ListProjections query, QuerySide side, Paging paging) {
        return paging.pageOf(side.projections());
    }
}
