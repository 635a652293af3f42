package dev.bursar.offering.command;

import dev.bursar.core.command.Assembly;
import dev.bursar.core.command.Sources;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.ledger.command.Assets;
import dev.bursar.offering.api.OfferingId;

public final class OfferingModule {
    private OfferingModule() {}

    public static void addTo(Assembly assembly) {
        Indexes indexes = assembly.indexes();
        Registry registry = assembly.add(new Registry(indexes));
        Testnet testnet = assembly.add(new Testnet(indexes));
        assembly.addHandlers(testnet);
        assembly.add(new Registration(assembly.get(Assets.class), registry, assembly.get(Sources.class), testnet));
        assembly.add(new Dues(
                assembly.add(new Holdings(indexes)),
                assembly.add(new Periods(indexes)),
                assembly.add(new InvestorLists(indexes))));
        assembly.add(new ReportedRevenue(indexes));
        assembly.addAggregate(OfferingId.class, Offering.class, Offering::new);
    }
}
