package dev.bursar.vault.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Label;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.form.Notation;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.vault.api.VaultApiView;
import dev.bursar.vault.api.VaultUsageView;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A vault's APIs: what each costs, how much of its quota is used, and what was spent on it. */
record VaultApis(VaultAtHand vault) {
    private static final int ROWS = 6;
    private static final int MOST_SUMMED = 100;

    Card card() {
        Lookup<VaultUsageView> lately = vault.query("/usage", VaultUsageView.class)
                .with("from", vault.visit().now().minus(UsageAccount.LATELY));
        List<VaultUsageView> used = lately.first(MOST_SUMMED + 1);
        Map<Label, Amount> spent =
                used.stream().collect(Collectors.toMap(VaultUsageView::apiId, VaultUsageView::amount));
        Lookup<VaultApiView> apis = vault.query("/apis", VaultApiView.class);
        return new Card(
                        "Usage by API",
                        table(apis.first(ROWS))
                                .amount(
                                        "Last 30 days",
                                        api -> vault.money(spent.getOrDefault(
                                                api.apiId(), used.size() > MOST_SUMMED ? null : Amount.ZERO))))
                .footer(apis.link("All prices and quotas"))
                .footer(vault.query("/usage", Object.class).link("Spending in any period"));
    }

    Screen screen() {
        return vault.subpage("Prices and quotas")
                .state(
                        "What each API costs now. A charge that would pass its quota is refused until the count is reset.")
                .next(vault.command("Set a quota", "set-quota"))
                .offer(vault.command("Set a price", "set-price"))
                .add(new PagedList<>(vault.query("/apis", VaultApiView.class))
                        .card(
                                "",
                                apis -> table(apis)
                                        .actions(api -> List.of(
                                                vault.command("Change quota", "set-quota")
                                                        .with("apiId", api.apiId())
                                                        .onlyIf(vault.isOwner()),
                                                vault.command("Reset count", "reset-counter")
                                                        .with("apiId", api.apiId())
                                                        .onlyIf(vault.isOwner() && api.count() > 0),
                                                vault.command("Change price", "set-price")
                                                        .with("apiId", api.apiId())
                                                        .onlyIf(vault.isOperator())))));
    }

    Screen usageScreen() {
        ZoneId zone = vault.visit().zone();
        PagedList<VaultUsageView> list =
                new PagedList<>(vault.query("/usage", VaultUsageView.class).with("zone", zone), form -> {
                    form.input("from", "From").typedAs(Notation.date());
                    form.input("to", "To").typedAs(Notation.date());
                });
        return vault.subpage("Spending by API")
                .state(
                        "Charges for calls, less the refunds made in the same period. Fixed amounts belong to no API, and are in the statement.")
                .add(list.card(
                        "",
                        rows -> DataTable.of(rows)
                                .column("API", row -> Shown.text(row.apiId().value()))
                                .number("Calls", row -> Shown.count(row.calls()))
                                .amount("Spent", row -> vault.money(row.amount()))
                                .ifEmpty("No calls have been charged yet.")));
    }

    private DataTable<VaultApiView> table(List<VaultApiView> apis) {
        return DataTable.of(apis)
                .column("API", api -> Shown.text(api.apiId().value()))
                .column(
                        "Price",
                        api -> Shown.text(
                                api.price() == null
                                        ? "Not set"
                                        : PriceList.inWords(vault.money(api.price()), api.perCalls())))
                .number("Calls counted", VaultApis::counted)
                .ifEmpty("An API appears here once it has a price, a quota or a charge.");
    }

    static boolean isUsedUp(VaultApiView api) {
        Long quota = api.quota();
        return quota != null && api.count() >= quota;
    }

    private static Shown counted(VaultApiView api) {
        Long quota = api.quota();
        Shown count = Shown.count(api.count());
        if (quota == null) {
            return count.withNote("with no quota");
        }
        return isUsedUp(api)
                ? count.toned(Tone.BAD).withNote("of " + Shown.count(quota) + ", used up")
                : count.withNote("of " + Shown.count(quota));
    }
}
