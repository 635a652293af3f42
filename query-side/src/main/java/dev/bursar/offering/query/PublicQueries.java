package dev.bursar.offering.query;

import static dev.bursar.core.query.Readers.PUBLIC;
import static dev.bursar.offering.api.OfferingError.InvalidShareBps;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.SystemId;
import dev.bursar.core.query.Get;
import dev.bursar.core.query.Views;
import dev.bursar.offering.api.RoundingMode;
import org.axonframework.queryhandling.QueryHandler;

/** What concerns all offerings, and anyone may ask. */
final class PublicQueries {
    @Get(path = "/system/compute-share", readers = PUBLIC)
    record ComputeShare(
            Amount amount,
            Bps shareBps,
            @Default("Truncation") RoundingMode mode) {}

    @Get(path = "/system/testnet-mode", readers = PUBLIC)
    record GetTestnetMode() {}

    record ComputedShare(Amount share) {}

    record TestnetMode(boolean enabled) {}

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
