package dev.bursar.offering.console;

import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.offering.api.HolderStanding;
import dev.bursar.offering.api.OfferingState;
import java.util.List;

/** The offerings that a party issues or holds, or all of them for staff. */
record OfferingListPage(Visit visit) {
    private static final int ROWS_IN_BRIEF = 5;

    Screen screen() {
        return new Screen("Offerings")
                .state("An offering shares an issuer's revenue among its holders, period by period.")
                .next(Action.command("Create an offering", "/offerings"))
                .add(
                        new PagedList<>(all(), form -> {
                                    form.order("token");
                                    form.input("token", "Code");
                                    form.input("namespace", "Group");
                                    form.input("pendingIssuer", "Offered to");
                                    form.input("awaitsIssuer", "Needs holders or a deposit");
                                })
                                .card(
                                        "",
                                        offerings -> table(offerings)
                                                .ifEmpty(
                                                        "There are no offerings yet. Create one to share your revenue. Those that you hold a share of appear here too.")));
    }

    Card issuedBy(String party, String heading) {
        return all().with("issuer", party).excerpt(heading, ROWS_IN_BRIEF, this::brief);
    }

    private Lookup<OfferingState> all() {
        return visit.query("/offerings", OfferingState.class).newestFirst();
    }

    private DataTable<SeenOffering> table(List<OfferingState> offerings) {
        DataTable<SeenOffering> table = DataTable.of(seen(offerings))
                .column("Offering", SeenOffering::link)
                .column(
                        "Issuer",
                        offering -> offering.isIssuer()
                                ? Shown.text("You")
                                : visit.show().name(offering.state().control().issuer()));
        return table.number(
                        "Deposited",
                        offering -> offering.money(offering.state().funds().totalDeposited()))
                .number("Your share", this::ownShare)
                .amount("To be claimed", this::toClaim)
                .status("Status", SeenOffering::status);
    }

    private DataTable<SeenOffering> brief(List<OfferingState> offerings) {
        return DataTable.of(seen(offerings))
                .column("Offering", SeenOffering::link)
                .number(
                        "Holders",
                        offering -> Shown.count(offering.state().allocation().holderCount()))
                .amount(
                        "Deposited",
                        offering -> offering.money(offering.state().funds().totalDeposited()))
                .status("Status", SeenOffering::status);
    }

    private List<SeenOffering> seen(List<OfferingState> offerings) {
        return offerings.stream().map(state -> new SeenOffering(visit, state)).toList();
    }

    private Shown ownShare(SeenOffering offering) {
        return offering.query("/holding", HolderStanding.class)
                .ifReadable()
                .map(standing -> standing.share().weight())
                .filter(weight -> weight > 0)
                .map(offering::share)
                .orElse(Shown.NONE);
    }

    private Shown toClaim(SeenOffering offering) {
        return offering.readsRegisters()
                ? offering.money(offering.unclaimed()).withNote(visit.readsEverything() ? null : "by holders")
                : offering.money(
                        Entitlement.of(offering, visit.party()).claimable().owed());
    }
}
