package dev.bursar.accounting.console;

import dev.bursar.core.api.Readers;
import dev.bursar.core.api.Who;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Paragraph;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.ledger.api.Debt;
import dev.bursar.ledger.console.DebtListPage;
import dev.bursar.ledger.console.KindTotals;
import dev.bursar.ledger.console.StatementFinder;
import dev.bursar.party.api.Party;
import java.util.List;
import java.util.Optional;

/** Where a treasurer starts the day. Products add their own work to it. */
final class DeskPage {
    static final String FUNDING = "/desk/fund";

    private static final int DEBTS = 3;

    private DeskPage() {}

    static Screen of(Visit visit) {
        // The desk is for whoever may list the debts.
        visit.query("/debts", Debt.class).page(DEBTS);
        KindTotals totals = new KindTotals(visit);
        return new Screen("Treasurer's desk")
                .state("The money that you hold for others, and what needs putting right.")
                .figure("Held for customers", totals.heldForCustomers())
                .offer(Action.link("Fund a party", FUNDING).onlyIf(visit.has(Who.TREASURER)))
                .more(Action.command("Fund the treasury", "/system/fund-treasury"))
                .more(Action.command("Pay from the treasury", "/system/pay-from-treasury"))
                .add(DebtListPage.excerpt(visit, DEBTS))
                .aside(new Card("Treasury", new Facts().add("Holds", totals.treasury()))
                        .footer(Action.link("Its statement", "/accounts/treasury"))
                        .footer(Action.link("Debts", "/debts"))
                        .footer(Action.link("Reversals", "/reversals")))
                .aside(new Card(
                                "Month end",
                                new Paragraph("A month that has ended does not change, so there is nothing to close."))
                        .footer(Action.link("Trial balance", "/audit"))
                        .footer(Action.link("Balances", "/audit/balances"))
                        .footer(Action.link("Movements", "/audit/movements")))
                .aside(new Card("Find a statement", new StatementFinder(visit).form()));
    }

    static Screen funding(Visit visit) {
        visit.queries().reader().requireAmong(Readers.AUDITORS_AND_TREASURERS);
        return new Screen("Fund a party")
                .below("Treasurer's desk", "/desk")
                .state("Choose whom the money has arrived for.")
                .add(new PagedList<>(visit.query("/parties", Party.class), form -> {
                            form.order("q").input("q", "Name");
                            form.input("agent").omit();
                        })
                        .card(
                                "",
                                parties -> DataTable.of(parties)
                                        .column(
                                                "Party",
                                                party -> visit.site()
                                                        .words()
                                                        .nameOf(visit, party.id(), Optional.of(party))
                                                        .linkedTo(party.id().source()))
                                        .actions(party -> List.of(Action.command(
                                                        "Fund", party.id().source() + "/fund")
                                                .onlyIf(visit.has(Who.TREASURER) && !party.erased())))));
    }
}
