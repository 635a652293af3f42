package dev.bursar.ledger.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.InputDesign;
import dev.bursar.core.console.form.MoneyMoves;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.Debt;
import dev.bursar.ledger.api.Reversal;
import dev.bursar.party.api.PartyId;

/** Payments that were sent back. */
final class ReversalScreens {
    private ReversalScreens() {}

    static Screen list(Visit visit) {
        Show show = visit.show();
        return new Screen("Reversals")
                .state(
                        "Payments that were sent back the way they came. To reverse one, open the statement that it is on and choose Reverse on its line.")
                .add(new PagedList<>(visit.query("/reversals", Reversal.class).newestFirst(), form -> {
                            InputDesign position = form.input("position", "Movement number");
                            if (visit.parameter("position").isEmpty()) {
                                position.omit();
                            }
                        })
                        .card(
                                "",
                                reversals -> DataTable.of(reversals)
                                        .column(
                                                "Reason",
                                                reversal -> Shown.link(
                                                        reversal.reason(),
                                                        reversal.id().source()))
                                        .column("Party", reversal -> show.name(reversal.party()))
                                        .column("When", reversal -> show.time(reversal.time()))
                                        .amount("Amount", reversal -> show.money(reversal.amount(), reversal.asset()))
                                        .ifEmpty("Nothing has been reversed.")))
                .add(
                        KindTotals.areOpenTo(visit)
                                ? new Card("Find a statement", new StatementFinder(visit).form())
                                : new Card(""));
    }

    static Screen one(Visit visit, String id) {
        Reversal reversal = visit.query("/reversals/" + id, Reversal.class).one();
        Show show = visit.show();
        MoneyMoves moves = new MoneyMoves(visit, reversal.postings());
        PartyId party = reversal.party();
        Screen screen = new Screen("Reversal of " + show.money(reversal.amount(), reversal.asset()))
                .below("Reversals", "/reversals")
                .state("This moved " + moves.inWords() + '.')
                .offer(Timeline.statementOf(party == null ? Account.TREASURY : party.account(), visit));
        Amount owed = party == null ? Amount.ZERO : new PartyMoney(visit, party).debt(reversal.asset());
        if (party != null && owed.isPositive()) {
            screen.alert(
                            Tone.WARNING,
                            "%s owes %s now.".formatted(show.name(party), show.money(owed, reversal.asset())))
                    .next(DebtForms.settle(visit, new Debt(party, reversal.asset(), owed)));
        }
        String original = "/events/" + reversal.position();
        return screen.add(new Card(
                "Details",
                new Facts()
                        .add("Reason", reversal.reason())
                        .add("Party", show.name(party))
                        .add("When", show.time(reversal.time()))
                        .add(
                                "What it reverses",
                                visit.query(original, CloudEvent.class)
                                        .ifReadable()
                                        .map(line -> new Timeline(visit).inWords(new Timeline(visit).read(line)))
                                        .orElse(null))));
    }
}
