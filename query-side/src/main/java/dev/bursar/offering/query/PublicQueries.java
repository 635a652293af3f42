package dev.bursar.offering.query;

import static dev.bursar.offering.api.OfferingError.InvalidShareBps;

import dev.bursar.core.api.Bps;
import dev.bursar.core.api.SystemId;
import dev.bursar.core.query.Views;
import dev.bursar.offering.api.ComputedShare;
import dev.bursar.offering.api.OfferingQuery.ComputeShare;
import dev.bursar.offering.api.OfferingQuery.GetTestnetMode;
import dev.bursar.offering.api.TestnetMode;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

/** What concerns all offerings, and anyone may ask. */
@Component
final class PublicQueries {

    @QueryHandler
    ComputedShare handle(ComputeShare query) {
        query.amount().requireNotNegative("amount");
        query.shareBps().requireWithin(0, Bps.WHOLE, InvalidShareBps, "shareBps");
        return new ComputedShare(
                query.mode().share(query.amount(), query.shareBps().value(), Bps.WHOLE));
    }

    @QueryHandler
    TestnetMode handle(GetTestnetMode query, Views views) {
        TestnetRow row = views.find(TestnetRow.class, SystemId.INSTANCE);
        return new TestnetMode(row != null && row.enabled());
    }
}
