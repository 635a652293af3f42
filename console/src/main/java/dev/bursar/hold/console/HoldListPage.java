package dev.bursar.hold.console;

import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Part;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.hold.api.HoldStatus;
import dev.bursar.hold.api.HoldView;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.function.Function;

record HoldListPage(Visit visit) {
    private static final int ROWS_OF_A_PARTY = 5;

    Screen screen() {
        return new Screen("Holds")
                .state(
                        "A hold sets money aside for someone whose final price is not yet known. They collect what they are owed, and the rest goes back.")
                .next(Action.command("Place a hold", "/holds").rehearsed(false))
                .add(
                        new PagedList<>(visit.query("/holds", HoldView.class).newestFirst(), form -> {
                                    form.order("status")
                                            .input("status")
                                            .choices(List.of(
                                                    new Choice(HoldStatus.Open.name(), "Held or expired"),
                                                    new Choice(HoldStatus.Closed.name(), "Collected or released")));
                                    form.input("payer", "From");
                                    form.input("to", "For");
                                })
                                .card(
                                        "",
                                        holds -> named(holds)
                                                .column(
                                                        "From",
                                                        hold -> party(
                                                                hold.view().payer()))
                                                .column(
                                                        "For",
                                                        hold -> party(
                                                                hold.view().to()))
                                                .column(
                                                        "Expires",
                                                        hold -> hold.isOpen()
                                                                ? visit.show()
                                                                        .day(hold.view()
                                                                                .expiresAt())
                                                                : Shown.NONE)
                                                .amount("Amount", HoldListPage::amountOf)
                                                .status("Status", HoldAtHand::status)
                                                .ifEmpty(
                                                        "There are no holds yet. Those that you place, and those placed for you, appear here.")));
    }

    void addOpenOf(PartyId party, Screen screen) {
        Lookup<HoldView> open = visit.query("/holds", HoldView.class)
                .with("status", HoldStatus.Open)
                .newestFirst();
        Function<List<HoldView>, Part> table = holds -> named(holds)
                .amount("Still held", hold -> hold.money(hold.left()))
                .status("Status", HoldAtHand::status);
        screen.add(open.with("payer", party).excerpt("Holds placed", ROWS_OF_A_PARTY, table))
                .add(open.with("to", party).excerpt("Holds to collect from", ROWS_OF_A_PARTY, table));
    }

    private DataTable<HoldAtHand> named(List<HoldView> holds) {
        return DataTable.of(
                        holds.stream().map(hold -> new HoldAtHand(visit, hold)).toList())
                .column("Hold", hold -> Shown.link(hold.name(), hold.path()));
    }

    private Shown party(PartyId party) {
        return visit.is(party) ? Shown.text("You") : visit.show().name(party);
    }

    private static Shown amountOf(HoldAtHand hold) {
        HoldView view = hold.view();
        return hold.money(view.amount())
                .withNote(
                        view.captured().isZero() || view.captured().equals(view.amount())
                                ? null
                                : hold.money(view.captured()) + " collected");
    }
}
