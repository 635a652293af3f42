package dev.bursar.ledger.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Input;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.core.present.CallerQueries;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AccountBalances;
import dev.bursar.ledger.api.AccountSummary;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.Debt;
import dev.bursar.ledger.api.Shortfall;
import dev.bursar.ledger.api.StatementEntry;
import dev.bursar.ledger.api.StatementOrder;
import dev.bursar.party.api.PartyId;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** An account's statement in one asset, for a month or any run of days. */
record AccountPage(Visit visit, AccountBalances view) {
    private static final int ROWS = 100;

    static String pathOf(Account account) {
        return "/accounts/" + account.value();
    }

    Screen screen() {
        Account account = view.id();
        Shown name = visit.show().accountAlone(account);
        Screen screen = new Screen(visit.is(account.party()) ? "Statement" : "Statement: " + name).printable();
        String owner = name.href();
        if (owner != null && !visit.is(account.party())) {
            screen.below(name.text(), owner.substring(Address.ROOT.length()));
        }
        if (account.equals(Account.TREASURY)) {
            screen.offer(Action.command("Fund the treasury", "/system/fund-treasury"))
                    .offer(Action.command("Pay from the treasury", "/system/pay-from-treasury"));
        }
        AssetFilter assets = new AssetFilter(
                visit,
                Stream.concat(
                                latest(entries()).map(StatementEntry::asset).stream(),
                                view.balances().keySet().stream().map(AssetId::new))
                        .distinct()
                        .toList());
        AssetId asset = assets.chosen().orElse(null);
        if (asset == null) {
            return screen.add(new Card("", DataTable.of(List.of()).ifEmpty("No money has moved in this account yet.")));
        }
        addAlerts(screen, asset);
        RangeFilter filter = new RangeFilter(
                visit,
                latest(entries().with("asset", asset))
                        .map(entry -> YearMonth.from(entry.time().atZone(visit.zone())))
                        .orElse(RangeFilter.thisMonth(visit)));
        Card card = filter.card(
                "",
                pathOf(account),
                List.of(assets.input()),
                List.of(Input.of(
                        "reference", "Reference", Input.Control.TEXT, visit.parameter("reference"), false, "")));
        filter.range().ifPresent(range -> {
            screen.state("%s%s that came in and went out %s, the newest first."
                    .formatted(
                            visit.is(account.party()) ? name + ": " : "", asset.value(), range.inWords(visit.show())));
            addSummary(screen, asset, range);
            addEntries(
                    card,
                    entries()
                            .with("asset", asset)
                            .with(range.parameters())
                            .with("reference", visit.parameter("reference")),
                    range);
        });
        return screen.add(card);
    }

    private void addAlerts(Screen screen, AssetId asset) {
        visit.query(pathOf(view.id()) + "/shortfall", Shortfall.class)
                .with("asset", asset)
                .ifReadable()
                .filter(lack -> lack.amount().isPositive())
                .ifPresent(lack -> screen.alert(
                                Tone.BAD,
                                "This account is %s short of what it owes, since an emergency withdrawal took that out. It pays nothing out until that is put back."
                                        .formatted(visit.show().money(lack.amount(), asset)))
                        .offer(Action.command("Put it back", "/system/restore-account")
                                .with("account", view.id())
                                .with("asset", asset)
                                .with("amount", lack.amount(), visit.currency(asset))));
        PartyId party =
                view.id().party() == null ? view.id().debtor() : view.id().party();
        if (party != null) {
            for (Debt debt : new PartyMoney(visit, party).debts()) {
                screen.alert(
                                Tone.BAD,
                                "%s %s. No %s can be paid out until that is settled."
                                        .formatted(
                                                visit.is(party)
                                                        ? "You owe"
                                                        : visit.show().name(party) + " owes",
                                                visit.show().money(debt.amount(), debt.asset()),
                                                debt.asset().value()))
                        .next(DebtForms.settle(visit, debt));
            }
        }
    }

    private void addSummary(Screen screen, AssetId asset, DayRange range) {
        Show show = visit.show();
        visit.query(pathOf(view.id()) + "/summary", AccountSummary.class)
                .with("asset", asset)
                .with(range.parameters())
                .ifReadable()
                .ifPresentOrElse(
                        summary -> screen.figure("Opening balance", show.money(summary.opening(), asset))
                                .figure("Money in", show.money(summary.moneyIn(), asset))
                                .figure("Money out", show.money(summary.moneyOut(), asset))
                                .figure("Closing balance", show.money(summary.closing(), asset)),
                        () -> screen.figure(
                                "Balance now",
                                show.money(view.balances().getOrDefault(asset.value(), Amount.ZERO), asset)
                                        .withNote("You see only the movements that are open to you")));
    }

    private void addEntries(Card card, Lookup<StatementEntry> asked, DayRange range) {
        Lookup<StatementEntry> entries = asked.with("order", StatementOrder.desc);
        String cursor = visit.parameter("cursor");
        String reference = visit.parameter("reference");
        CallerQueries.unlessClosed(() -> entries.with("cursor", cursor).page(ROWS))
                .ifPresent(page -> {
                    Map<String, String> typed = new HashMap<>(visit.parameters());
                    typed.keySet().retainAll(Set.of("asset", "month", "from", "to", "asOf", "reference"));
                    card.add(new StatementLines(visit, view.id())
                            .whole(page.items())
                            .ifEmpty((reference.isEmpty() ? "No money moved " : "Nothing has this reference ")
                                    + range.inWords(visit.show())
                                    + '.'));
                    if (page.nextCursor() != null || !cursor.isEmpty() || !reference.isEmpty()) {
                        card.text("These are only some of the period's movements. The figures above count them all.");
                    }
                    card.footer(Action.link("Newest", pathOf(view.id()))
                                    .with(typed)
                                    .onlyIf(!cursor.isEmpty()))
                            .footer(Action.link("Older", pathOf(view.id()))
                                    .with(typed)
                                    .with("cursor", page.nextCursor())
                                    .onlyIf(page.nextCursor() != null))
                            .footer(entries.download().onlyIf(!page.items().isEmpty()));
                });
    }

    private Lookup<StatementEntry> entries() {
        return visit.query(pathOf(view.id()) + "/entries", StatementEntry.class);
    }

    private static Optional<StatementEntry> latest(Lookup<StatementEntry> entries) {
        return entries.with("order", StatementOrder.desc).first(1).stream().findFirst();
    }
}
