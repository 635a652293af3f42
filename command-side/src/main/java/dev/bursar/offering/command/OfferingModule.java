package dev.bursar.offering.command;

import dev.bursar.core.command.Assembly;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.offering.api.OfferingId;

public final class OfferingModule {
    private OfferingModule() {}

    public static void addTo(Assembly assembly) {
        Indexes indexes = assembly.indexes();
        assembly.add(new Registry(indexes));
        assembly.addHandlers(assembly.add(new Testnet(indexes)));
        assembly.add(new Registration(assembly));
        assembly.add(new Dues(
                assembly.add(new Holdings(indexes)),
                assembly.add(new Periods(indexes)),
                assembly.add(new InvestorLists(indexes))));
        assembly.add(new ReportedRevenue(indexes));
        assembly.addAggregate(OfferingId.class, Offering.class, Offering::new);
    }
}
