package dev.bursar.offering.command;

import static dev.bursar.offering.api.OfferingError.InvalidRevenueShareBps;
import static dev.bursar.offering.api.OfferingError.InvalidUnits;

import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Limits;
import dev.bursar.core.command.Sources;
import dev.bursar.core.command.Unchanged;
import dev.bursar.ledger.command.Assets;
import dev.bursar.offering.api.OfferingRegistered;
import dev.bursar.offering.api.RegisterOffering;
import dev.bursar.offering.api.Terms;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The rules on a new offering. */
@Component
final class Registration {
    private final Assets assets;
    private final Registry registry;
    private final Sources sources;
    private final Testnet testnet;

    Registration(Assets assets, Registry registry, Sources sources, Testnet testnet) {
        this.assets = assets;
        this.registry = registry;
        this.sources = sources;
        this.testnet = testnet;
    }

    OfferingRegistered judge(RegisterOffering command, PartyId issuer) {
        command.revenueShareBps()
                .requireWithin(
                        0, testnet.isOn() ? Integer.MAX_VALUE : Bps.WHOLE, InvalidRevenueShareBps, "revenueShareBps");
        command.supplyCap().requireNotNegative("supplyCap");
        Long units = command.totalUnits();
        if (units != null) {
            Limits.requireAtLeast(units, 1, InvalidUnits, "totalUnits");
        }
        return new OfferingRegistered(
                issuer,
                command.namespace(),
                command.token(),
                command.revenueShareBps(),
                command.payoutAsset(),
                assets.decimalsOf(command.payoutAsset()),
                command.supplyCap(),
                units);
    }

    /** The issuer's offering that equals this one in every field, or null if the id and the name are both free. */
    @Nullable
    Unchanged twinOf(RegisterOffering command, OfferingRegistered event) {
        Terms named = registry.find(event.issuer(), command.namespace(), command.token());
        if (named != null && named.equals(Terms.of(command.idWasSent() ? command.id() : named.id(), event))) {
            return new Unchanged(named.id());
        }
        sources.requireFree(command.id());
        registry.requireFree(event.issuer(), command.namespace(), command.token());
        return null;
    }
}
