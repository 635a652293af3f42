package dev.bursar.offering.query;

import dev.bursar.core.api.Page;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.offering.api.HolderQuery.ListBlacklist;
import dev.bursar.offering.api.HolderQuery.ListHolders;
import dev.bursar.offering.api.HolderQuery.ListWhitelist;
import dev.bursar.offering.api.Listed;
import dev.bursar.offering.api.Share;
import dev.bursar.offering.api.Terms;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

/** The lists of parties that an issuer keeps. */
@Component
final class RegisterQueries {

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
