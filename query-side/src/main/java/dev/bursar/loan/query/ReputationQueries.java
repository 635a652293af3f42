package dev.bursar.loan.query;

import static dev.bursar.core.query.Readers.PUBLIC;

import dev.bursar.core.query.Get;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Page;
import dev.bursar.core.query.table.Paging;
import dev.bursar.loan.api.Reputation;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.query.PartyQueries;
import org.axonframework.queryhandling.QueryHandler;

final class ReputationQueries {
    @Get(path = "/reputations", readers = PUBLIC)
    record ListReputations() {}

    @Get(path = "/reputations/{id}", readers = PUBLIC)
    record GetReputation(PartyId id) {}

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
