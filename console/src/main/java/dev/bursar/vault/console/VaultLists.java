package dev.bursar.vault.console;

import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.party.api.PartyId;
import dev.bursar.vault.api.RevenuePoolView;
import dev.bursar.vault.api.VaultView;
import java.util.List;

record VaultLists(Visit visit) {
    private static final int ROWS_AT_HOME = 5;

    Screen vaults() {
        return new Screen("Vaults")
                .state(
                        "A vault holds prepaid money for a seller's APIs. Calls are paid from it as they are made, and what is left can be withdrawn at any time.")
                .next(Action.command("Open a vault", "/vaults").rehearsed(false))
                .add(
                        new PagedList<>(visit.query("/vaults", VaultView.class).newestFirst(), form -> {
                                    form.input("revenuePool", "Revenue pool");
                                    form.order("revenuePool");
                                })
                                .card(
                                        "",
                                        vaults -> named(vaults)
                                                .column("Owner", vault -> ownerOf(vault.owner()))
                                                .column(
                                                        "Pays into",
                                                        vault -> visit.show()
                                                                .name(vault.revenuePool())
                                                                .reworded(Show.shortId(vault.revenuePool())))
                                                .number(
                                                        "Reserved",
                                                        vault -> vault.reserved()
                                                                        .isZero()
                                                                ? Shown.NONE
                                                                : visit.show().money(vault.reserved(), vault.asset()))
                                                .amount("Balance", this::balanceOf)
                                                .status("Status", vault -> new VaultAtHand(visit, vault).status())
                                                .ifEmpty(
                                                        "There are no vaults yet. To open one, you need the name of the seller's revenue pool.")));
    }

    Screen pools() {
        return new Screen("Revenue pools")
                .state(
                        "A revenue pool collects what customers' vaults pay for a seller's APIs. The seller sets the prices and pays the earnings out.")
                .next(Action.command("Open a revenue pool", "/revenue-pools").rehearsed(false))
                .add(
                        new PagedList<>(visit.query("/revenue-pools", RevenuePoolView.class)
                                        .newestFirst())
                                .card(
                                        "",
                                        pools -> poolTable(pools, true)
                                                .ifEmpty(
                                                        "There are no revenue pools yet. Open one to start charging for an API.")));
    }

    /** A party's positions show the balances already, so this adds what the pools earn. */
    Card poolsOf(PartyId owner) {
        return visit.query("/revenue-pools", RevenuePoolView.class)
                .with("owner", owner)
                .newestFirst()
                .excerpt(
                        visit.is(owner) ? "Your API earnings" : "API earnings",
                        ROWS_AT_HOME,
                        pools -> poolTable(pools, false));
    }

    DataTable<VaultView> customers(List<VaultView> vaults) {
        return named(vaults)
                .column("Customer", vault -> visit.show().name(vault.owner()))
                .amount("Balance", this::balanceOf)
                .status("Status", vault -> new VaultAtHand(visit, vault).status());
    }

    private DataTable<RevenuePoolView> poolTable(List<RevenuePoolView> pools, boolean withOwner) {
        return DataTable.of(pools)
                .column(
                        "Revenue pool",
                        pool -> Shown.link(Show.shortId(pool.id()), pool.id().source()))
                .column("Seller", pool -> withOwner ? ownerOf(pool.owner()) : Shown.NONE)
                .number(
                        "Earned in the last 30 days",
                        pool -> new UsageAccount(visit, pool.id().account(), pool.asset())
                                .earnedLately()
                                .map(earned -> visit.show().money(earned, pool.asset()))
                                .orElse(Shown.NONE))
                .amount("Balance", pool -> visit.show().money(pool.balance(), pool.asset()));
    }

    private static DataTable<VaultView> named(List<VaultView> vaults) {
        return DataTable.of(vaults)
                .column(
                        "Vault",
                        vault -> Shown.link(Show.shortId(vault.id()), vault.id().source()));
    }

    private Shown ownerOf(PartyId owner) {
        return visit.is(owner) ? Shown.text("You") : visit.show().name(owner);
    }

    private Shown balanceOf(VaultView vault) {
        return visit.show().money(vault.balance(), vault.asset());
    }
}
