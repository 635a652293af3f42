package dev.bursar.core.query;

import static java.util.Comparator.comparing;

import dev.bursar.feed.query.EventQueries;
import dev.bursar.governance.query.SystemQueries;
import dev.bursar.invoice.query.InvoiceAccess;
import dev.bursar.invoice.query.InvoiceQueries;
import dev.bursar.ledger.query.AccountReaders;
import dev.bursar.ledger.query.LedgerQueries;
import dev.bursar.loan.query.LoanQueries;
import dev.bursar.loan.query.PoolQueries;
import dev.bursar.market.query.MarketQueries;
import dev.bursar.offering.query.OfferingAccess;
import dev.bursar.offering.query.OfferingQueries;
import dev.bursar.operations.query.ProjectionQueries;
import dev.bursar.party.query.PartyQueries;
import dev.bursar.timelock.query.TimelockQueries;
import dev.bursar.vault.query.RevenuePoolQueries;
import dev.bursar.vault.query.VaultQueries;
import dev.bursar.vesting.query.VestingQueries;
import java.util.List;
import java.util.Map;

/** Every read model. */
public final class ReadModels {
    private static final Map<String, AccountReaders> ACCOUNT_KINDS = Map.of(
            "party",
            PartyQueries::requireReadsAccount,
            "offering",
            OfferingAccess::requireReadsAccount,
            "invoice",
            InvoiceAccess::requireReadsAccount,
            "pool",
            PoolQueries::requireReadsAccount,
            "market",
            MarketQueries::requireReadsAccount,
            "revenue-pool",
            RevenuePoolQueries::requireReadsAccount,
            "vault",
            VaultQueries::requireReadsAccount,
            "timelock",
            TimelockQueries::requireReadsAccount,
            "vesting",
            VestingQueries::requireReadsAccount);

    public static final List<ReadModel> ALL = List.of(
            PartyQueries.readModel(),
            LedgerQueries.readModel(ACCOUNT_KINDS),
            EventQueries.readModel(),
            SystemQueries.readModel(),
            OfferingQueries.readModel(),
            InvoiceQueries.readModel(),
            LoanQueries.readModel(),
            MarketQueries.readModel(),
            VaultQueries.readModel(),
            TimelockQueries.readModel(),
            VestingQueries.readModel(),
            ProjectionQueries.readModel());

    public static final List<QueryRoute> ROUTES = ALL.stream()
            .flatMap(model -> model.queries().stream().flatMap(handlers -> QueryRoute.of(model.product(), handlers)))
            .sorted(comparing(route -> route.get().path()))
            .toList();

    private ReadModels() {}
}
