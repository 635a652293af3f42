package dev.bursar.vesting.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Meter;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.vesting.api.VestingStatus;
import dev.bursar.vesting.api.VestingView;
import java.util.List;

final class GrantScreens {

    private GrantScreens() {}

    static Screen list(Visit visit) {
        Show show = visit.show();
        PagedList<VestingView> grants =
                new PagedList<>(visit.query("/vestings", VestingView.class).newestFirst(), form -> {
                    form.order("status")
                            .input("status")
                            .choices(List.of(
                                    new Choice("Active", "Not cancelled"), new Choice("Cancelled", "Cancelled")));
                    form.input("grantor", "From");
                    form.input("beneficiary", "To");
                    form.input("holdsMoney", "Still to be paid");
                });
        return new Screen("Vesting")
                .state("A grant is money set aside for someone, who earns it evenly over time.")
                .next(Action.command("Make a grant", "/vestings"))
                .add(
                        grants.card(
                                "",
                                items -> DataTable.of(items)
                                        .column(
                                                "Grant",
                                                grant -> GrantWords.name(visit, grant)
                                                        .linkedTo(grant.id().source()))
                                        .column(
                                                "Ends",
                                                grant -> show.day(
                                                        grant.cancelledAt() == null
                                                                ? grant.endTime()
                                                                : grant.cancelledAt()))
                                        .amount("Granted", grant -> show.money(grant.totalAmount(), grant.asset()))
                                        .number("Vested", grant -> show.money(grant.vested(), grant.asset()))
                                        .number("Claimable", grant -> show.money(grant.claimable(), grant.asset()))
                                        .status("Status", grant -> GrantWords.badge(grant, visit.now()))
                                        .ifEmpty(
                                                "No grants yet. Make one to pay someone bit by bit, for as long as they stay.")));
    }

    static Screen one(Visit visit, String id) {
        VestingView grant = visit.query("/vestings/" + id, VestingView.class).one();
        Show show = visit.show();
        String path = grant.id().source();
        AssetId asset = grant.asset();
        boolean active = grant.status() == VestingStatus.Active;
        Amount unvested = grant.totalAmount().minus(grant.vested());
        return new Screen(GrantWords.name(visit, grant).text())
                .below("Vesting", "/vestings")
                .status(GrantWords.badge(grant, visit.now()))
                .state(GrantWords.state(visit, grant))
                .figure("Claimable now", show.money(grant.claimable(), asset))
                .figure("Claimed", show.money(grant.claimed(), asset))
                .figure(active ? "Still to vest" : "Returned", show.money(unvested, asset))
                .figure("Granted", show.money(grant.totalAmount(), asset))
                .next(Action.command("Claim", path + "/claim")
                        .onlyIf(grant.claimable().isPositive() || (active && unvested.isPositive())))
                .offer(Action.command("Change the grant", path + "/amend").onlyIf(active))
                .offer(Action.command("Cancel the grant", path + "/cancel")
                        .dangerous()
                        .onlyIf(active && unvested.isPositive()))
                .add(new Card(
                        "Schedule",
                        Meter.of(
                                "Vested",
                                grant.vested(),
                                grant.totalAmount(),
                                show.money(grant.vested(), asset) + " of " + show.money(grant.totalAmount(), asset),
                                active ? Tone.GOING : Tone.NEUTRAL),
                        GrantCurve.chart(visit, grant)))
                .add(new Timeline(visit).of(grant.id()))
                .aside(new Card(
                                "Terms",
                                new Facts()
                                        .add("From", show.name(grant.grantor()))
                                        .add("To", show.name(grant.beneficiary()))
                                        .add("Start", show.day(grant.startTime()))
                                        .add(
                                                "Cliff",
                                                grant.cliffSeconds() == 0
                                                        ? Shown.text("None")
                                                        : show.day(grant.cliffTime())
                                                                .withNote(
                                                                        "after " + show.duration(grant.cliffSeconds())))
                                        .add(
                                                active ? "End" : "Planned end",
                                                show.day(grant.endTime())
                                                        .withNote("after " + show.duration(grant.durationSeconds())))
                                        .add("Cancelled", show.day(grant.cancelledAt()))
                                        .add("Reference", Show.shortId(grant.id())))
                        .footer(Timeline.statementOf(grant.id().account(), visit)));
    }
}
