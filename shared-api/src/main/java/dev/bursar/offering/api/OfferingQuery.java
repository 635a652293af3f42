package dev.bursar.offering.api;

import static dev.bursar.core.api.Readers.PUBLIC;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Default;
import dev.bursar.core.api.Get;
import dev.bursar.core.api.Label;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

public interface OfferingQuery {
    @Get(path = "/offerings")
    record ListOfferings(
            @Nullable PartyId issuer,
            @Nullable Label namespace,
            @Nullable Label token,
            @Nullable PartyId pendingIssuer,
            @Nullable Boolean awaitsIssuer)
            implements Query<Page<OfferingState>> {
        public ListOfferings(@Nullable PartyId issuer, @Nullable Label namespace, @Nullable Label token) {
            this(issuer, namespace, token, null, null);
        }
    }

    @Get(path = "/offerings/{id}")
    record GetOffering(OfferingId id) implements Query<OfferingState> {}

    @Get(path = "/offering-issuers")
    record ListIssuers() implements Query<Page<Issuer>> {}

    @Get(path = "/parties/{id}/namespaces")
    record ListNamespaces(PartyId id) implements Query<Page<Namespace>> {}

    @Get(path = "/system/compute-share", readers = PUBLIC)
    record ComputeShare(
            Amount amount,
            Bps shareBps,
            @Default("Truncation") RoundingMode mode) implements Query<ComputedShare> {}

    @Get(path = "/system/testnet-mode", readers = PUBLIC)
    record GetTestnetMode() implements Query<TestnetMode> {}
}
