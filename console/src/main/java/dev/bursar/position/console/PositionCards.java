package dev.bursar.position.console;

import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.console.AssetSums;
import dev.bursar.party.api.PartyId;
import dev.bursar.position.api.PartyPosition;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What a party has and owes in its contracts. */
record PositionCards(Visit visit, String party) {
    private static final int ROWS = 6;
    private static final int MOST_ADDED_UP = 50;
    private static final int MOST_FIGURES = 4;
    private static final String OWN = "account";

    void addTo(Screen screen) {
        List<PartyPosition> read = query().first(MOST_ADDED_UP + 1);
        List<PartyPosition> contracts = read.stream()
                .filter(position ->
                        !position.kind().equals(OWN) && accountOf(position).debtor() == null)
                .toList();
        Card card = new Card(
                        isOwn() ? "In your contracts" : "In contracts",
                        table(contracts.subList(0, Math.min(ROWS, contracts.size()))))
                .footer(query().link("See all").onlyIf(contracts.size() > ROWS));
        screen.add(card);
        if (read.size() > MOST_ADDED_UP) {
            card.about("These are the oldest of many.");
            return;
        }
        AssetSums has = new AssetSums(visit.show());
        AssetSums owes = new AssetSums(visit.show());
        contracts.forEach(position -> (position.amount().isNegative() ? owes : has)
                .add(position.asset(), position.amount().abs().value()));
        card.about(inAll(has, owes));
        // With room for only one, what is owed matters more.
        if (owes.isEmpty() || screen.figures().all().size() < MOST_FIGURES - 1) {
            addFigure(screen, "In contracts", has);
        }
        addFigure(screen, "Owed on contracts", owes);
    }

    Screen screen() {
        Card all = new PagedList<>(query())
                .card("", positions -> table(positions).ifEmpty("There is no money here, and nothing is owed."));
        PartyId id = new PartyId(party);
        return new Screen(
                        isOwn()
                                ? "What you have and owe"
                                : "What " + visit.show().name(id) + " has and owes")
                .below(isOwn() ? "Home" : visit.show().name(id).text(), isOwn() ? "/" : id.source())
                .state(
                        "Balances first, then contracts from the oldest. Money that can still go either way is counted for each party that may get it.")
                .add(all);
    }

    private DataTable<PartyPosition> table(List<PartyPosition> positions) {
        Show show = visit.show();
        return DataTable.of(positions)
                .column("Where", this::where)
                .number(
                        "Free to take now",
                        position -> position.available().isZero()
                                ? Shown.NONE
                                : show.money(position.available(), position.asset()))
                .amount(
                        "Amount",
                        position -> show.money(position.amount(), position.asset())
                                .withNote(position.amount().isNegative() ? "Owed" : null));
    }

    private Shown where(PartyPosition position) {
        Account account = accountOf(position);
        if (position.kind().equals(OWN) || account.debtor() != null) {
            return Shown.text(position.kind().equals(OWN) ? "Balance" : "Debt")
                    .linkedTo(
                            "/accounts/" + account.value(),
                            Map.of("asset", position.asset().value()));
        }
        Shown name = visit.show().account(account);
        String kind = Words.of(position.kind());
        return name.withNote(
                name.text().toLowerCase(Locale.ROOT).contains(kind.toLowerCase(Locale.ROOT)) ? null : kind);
    }

    private String inAll(AssetSums has, AssetSums owes) {
        String who = isOwn() ? "You" : "They";
        return ((has.isEmpty() ? "" : who + " have or may get " + has.inWords() + ". ")
                        + (owes.isEmpty() ? "" : who + " owe " + owes.inWords() + '.'))
                .strip();
    }

    private static Account accountOf(PartyPosition position) {
        return new Account(position.kind().equals(OWN) ? position.id() : position.kind() + ':' + position.id());
    }

    private Lookup<PartyPosition> query() {
        return visit.query("/parties/" + party + "/positions", PartyPosition.class);
    }

    private boolean isOwn() {
        return visit.party().value().equals(party);
    }

    private static void addFigure(Screen screen, String label, AssetSums sums) {
        if (!sums.isEmpty() && screen.figures().all().size() < MOST_FIGURES) {
            screen.figure(label, sums.figure());
        }
    }
}
