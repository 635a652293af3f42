package dev.bursar.offering.console;

import dev.bursar.ledger.api.ContractId;
import dev.bursar.offering.api.ListCommand.AddToBlacklist;
import dev.bursar.offering.api.ListCommand.AddToWhitelist;
import dev.bursar.offering.api.ListCommand.RemoveFromBlacklist;
import dev.bursar.offering.api.ListCommand.RemoveFromWhitelist;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.offering.api.OfferingState;
import dev.bursar.offering.api.PaidClaim;
import dev.bursar.offering.api.PendingClaim;
import dev.bursar.offering.api.SettingsCommand.ReportConcentration;
import dev.bursar.offering.api.ShareCommand.SetHolderShare;
import dev.bursar.server.console.Block;
import dev.bursar.server.console.Link;
import dev.bursar.server.console.PageHints;
import dev.bursar.server.console.PageHints.Menu;
import dev.bursar.server.console.PageHints.Offered;
import dev.bursar.server.console.ProductPages;
import dev.bursar.server.console.Visit;
import dev.bursar.server.present.CallerQueries;
import dev.bursar.server.present.Currency;
import dev.bursar.server.present.Fields;
import dev.bursar.server.present.MoneyFields;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(1)
final class OfferingPages implements ProductPages {
    @Override
    public void describe(PageHints hints) {
        hints.menu(Menu.CONTRACTS, "offerings")
                .columns(OfferingState.class, "id issuer token revenueShareBps holderCount totalDeposited totalClaimed")
                .columns(PendingClaim.class, "offering amount periodCount")
                .columns(PaidClaim.class, "time holder payout withheld")
                .neverColumn("canonicalAmount")
                .offer(Offered.OPENLY, SetHolderShare.class)
                .offer(
                        Offered.FOLDED,
                        AddToBlacklist.class,
                        RemoveFromBlacklist.class,
                        AddToWhitelist.class,
                        RemoveFromWhitelist.class,
                        ReportConcentration.class)
                .onRequest(
                        "reconcile-audit-summary",
                        "revenue-range",
                        "holding",
                        "claimable",
                        "pending-periods",
                        "namespaces",
                        "testnet-mode");
    }

    @Override
    public void describeMoney(MoneyFields money) {
        money.currencyField("payoutAsset").notMoney("canonicalAmount");
    }

    @Override
    public Optional<Block> chartOf(ContractId id, Fields view, Currency currency, CallerQueries queries) {
        return id instanceof OfferingId ? new RevenueChart(queries, currency).of(id.source()) : Optional.empty();
    }

    @Override
    public List<Block> waiting(Visit visit) {
        return visit.list("Pending claims", visit.party().source() + "/pending-claims", Map.of());
    }

    @Override
    public List<Link> actionsOn(Fields row, Visit visit) {
        return row.find("offering") instanceof OfferingId offering
                ? List.of(Link.button("Claim", offering.source() + "/claim"))
                : List.of();
    }
}
