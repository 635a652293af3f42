package dev.bursar.party.console;

import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.party.api.Party;

record PartyListPage(Visit visit) {
    Screen screen() {
        Card list = new PagedList<>(visit.query("/parties", Party.class).newestFirst(), form -> {
                    form.order("q");
                    form.input("q", "Name or ID");
                    form.input("agent", "Customers of");
                })
                .card(
                        "",
                        parties -> DataTable.of(parties)
                                .column("Name", PartyWords::linkTo)
                                .column("Roles", party -> PartyWords.powersOf(party, visit))
                                .column("Payment reference", party -> Shown.label(party.paymentReference()))
                                .status("Status", PartyWords::statusOf));
        return new Screen("Parties")
                .state("The people and firms that have an account here, staff and customers alike. ")
                .next(Action.command("Add a party", "/parties"))
                .add(list);
    }
}
