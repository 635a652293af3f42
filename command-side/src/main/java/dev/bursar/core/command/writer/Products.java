package dev.bursar.core.command.writer;

import dev.bursar.core.command.Assembly;
import dev.bursar.core.command.Dispatcher;
import dev.bursar.core.command.History;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.governance.command.Access;
import dev.bursar.governance.command.Authority;
import dev.bursar.governance.command.GovernanceModule;
import dev.bursar.invoice.command.InvoiceModule;
import dev.bursar.ledger.command.LedgerModule;
import dev.bursar.loan.command.LoanModule;
import dev.bursar.market.command.MarketModule;
import dev.bursar.offering.command.OfferingModule;
import dev.bursar.operations.command.Rebuilds;
import dev.bursar.operations.command.TopicCursors;
import dev.bursar.party.command.PartyHandlers;
import dev.bursar.timelock.command.TimelockModule;
import dev.bursar.vault.command.VaultModule;
import dev.bursar.vesting.command.VestingModule;
import dev.bursar.webhook.api.Destinations;
import dev.bursar.webhook.command.WebhookModule;
import java.time.Clock;
import org.axonframework.commandhandling.CommandBus;

/** Plugs every product into the write path. */
public final class Products {
    private Products() {}

    public static Assembly assemble(
            CommandBus bus,
            Indexes indexes,
            History history,
            Clock wall,
            int aggregateCacheSize,
            Destinations destinations) {
        Assembly assembly = new Assembly(bus, indexes, history, aggregateCacheSize);
        assembly.add(new Dispatcher(bus, assembly.journal()));
        Access access = Access.addTo(assembly, wall);
        bus.registerHandlerInterceptor(assembly.add(new Authority(assembly, access)));

        PartyHandlers.addTo(assembly);
        LedgerModule.addTo(assembly);
        GovernanceModule.addTo(assembly);
        OfferingModule.addTo(assembly);
        InvoiceModule.addTo(assembly);
        LoanModule.addTo(assembly);
        MarketModule.addTo(assembly);
        assembly.addHandlers(new Rebuilds(indexes));
        assembly.add(new TopicCursors(indexes));
        VestingModule.addTo(assembly);
        VaultModule.addTo(assembly);
        TimelockModule.addTo(assembly);
        WebhookModule.addTo(assembly, destinations);
        return assembly;
    }
}
