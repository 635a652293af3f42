package dev.bursar.offering.query;

import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Get;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Page;
import dev.bursar.core.query.table.Paging;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.Share;
import dev.bursar.offering.api.Terms;
import dev.bursar.party.api.PartyId;
import org.axonframework.queryhandling.QueryHandler;

/** The lists of parties that an issuer keeps. */
final class RegisterQueries {
    @Get(path = "/offerings/{id}/holders")
    record ListHolders(OfferingId id) {}

    @Get(path = "/offerings/{id}/blacklist")
    record ListBlacklist(OfferingId id) {}

    @Get(path = "/offerings/{id}/whitelist")
    record ListWhitelist(OfferingId id) {}

    record Listed(PartyId investor) {}

    @QueryHandler
    Page<Share> handle(ListHolders query, Reader reader, Views views, Paging paging) {
        Terms terms =
                OfferingAccess.asManager(query.id(), reader, views).state().terms();
        return views.from(StakeRow.class)
                .where(StakeRow::offering)
                .is(query.id())
                .where(StakeRow::holdsNow)
                .is(true)
                .page(
                        StakeRow::party,
                        paging,
                        stake -> terms.share(stake.party(), stake.holding().weight()));
    }

    @QueryHandler
    Page<Listed> handle(ListBlacklist query, Reader reader, Views views, Paging paging) {
        OfferingAccess.asManager(query.id(), reader, views);
        return ListedRow.list(query.id(), true, views)
                .page(ListedRow::position, paging, row -> new Listed(row.investor()));
    }

    @QueryHandler
    Page<Listed> handle(ListWhitelist query, Reader reader, Views views, Paging paging) {
        OfferingAccess.asManager(query.id(), reader, views);
        return ListedRow.list(query.id(), false, views)
                .page(ListedRow::investor, paging, row -> new Listed(row.investor()));
    }
}
