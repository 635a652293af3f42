package dev.bursar.loan.query;

import dev.bursar.core.api.Page;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.loan.api.Reputation;
import dev.bursar.loan.api.ReputationQuery.GetReputation;
import dev.bursar.loan.api.ReputationQuery.ListReputations;
import dev.bursar.party.query.PartyQueries;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class ReputationQueries {

    @QueryHandler
    Page<Reputation> handle(ListReputations query, Views views, Paging paging) {
        return PartyQueries.everyone(views, paging).map(LendingRows.book(views)::reputation);
    }

    @QueryHandler
    Reputation handle(GetReputation query, Views views) {
        PartyQueries.requireExists(query.id(), views);
        return LendingRows.book(views).reputation(query.id());
    }
}
