package dev.bursar.vesting.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.MoneyMoves;
import dev.bursar.core.console.form.Notation;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.vesting.api.Curve;
import dev.bursar.vesting.api.VestingCommand.AmendVesting;
import dev.bursar.vesting.api.VestingCommand.CancelVesting;
import dev.bursar.vesting.api.VestingCommand.ClaimVesting;
import dev.bursar.vesting.api.VestingCommand.CreateVesting;
import dev.bursar.vesting.api.VestingEvent.VestingAmended;
import dev.bursar.vesting.api.VestingEvent.VestingCancelled;
import dev.bursar.vesting.api.VestingEvent.VestingClaimed;
import dev.bursar.vesting.api.VestingEvent.VestingCreated;
import dev.bursar.vesting.api.VestingView;
import java.util.stream.Stream;

final class GrantForms {
    private GrantForms() {}

    static void describe(SitePlan site) {
        site.form(CreateVesting.class, "Make a grant", GrantForms::create);
        site.form(
                ClaimVesting.class,
                "Claim",
                form -> form.intro("All that has vested and is not yet claimed goes to your balance.")
                        .will((command, effects) -> "You will receive " + claimed(form.show(), effects) + '.')
                        .did((command, effects) -> "You received " + claimed(form.show(), effects) + '.'));
        site.form(AmendVesting.class, "Change the grant", GrantForms::amend);
        site.form(CancelVesting.class, "Cancel the grant", GrantForms::cancel);
    }

    private static void create(FormDesign<CreateVesting> form) {
        Visit visit = form.visit();
        labelTerms(form.intro(
                        "The whole grant leaves your balance now. You can change or cancel it later, but never take back what has vested.")
                .order("beneficiary", "asset"));
        form.input("id", "Reference");
        form.input("beneficiary", "To");
        form.input("startTime")
                .typedAs(Notation.startOfDay(visit.zone()))
                .hint("Leave it empty to start now. It may be in the past.");
        form.will((command, effects) -> {
                    VestingCreated made = effects.first(VestingCreated.class).orElseThrow();
                    Curve curve = Curve.between(made.totalAmount(), made.startTime(), made.cliffTime(), made.endTime());
                    return "You will set aside %s for %s. %s"
                            .formatted(
                                    form.show().money(made.totalAmount(), made.asset()),
                                    GrantWords.who(visit, made.beneficiary()),
                                    vesting(visit, curve, Amount.ZERO, made.asset()));
                })
                .warn((command, effects) -> effects.first(VestingCreated.class)
                        .map(made -> Curve.between(
                                        made.totalAmount(), made.startTime(), made.cliffTime(), made.endTime())
                                .at(visit.now()))
                        .filter(vested -> vested.isPositive() && command.startTime() != null)
                        .map(vested -> "The start has passed, so %s vests at once, and you can never take that back."
                                .formatted(form.show().money(vested, command.asset())))
                        .orElse(null))
                .did((command, effects) -> "You granted %s to %s."
                        .formatted(
                                form.show().money(command.totalAmount(), command.asset()),
                                form.show().name(command.beneficiary())));
    }

    private static void amend(FormDesign<AmendVesting> form) {
        Show show = form.show();
        labelTerms(
                form.intro(
                        "What has vested stays vested. A higher total is paid from your balance, and a lower one returns the difference."));
        VestingView grant = form.target(VestingView.class);
        Stream.of("totalAmount", "durationSeconds", "cliffSeconds", "startTime")
                .forEach(term -> form.input(term).required());
        form.fill(grant)
                .will((command, effects) -> effects.first(VestingAmended.class)
                        .map(changed -> {
                            Amount rise = changed.totalAmount().minus(grant.totalAmount());
                            return (rise.isZero()
                                            ? "No money moves. "
                                            : (rise.isPositive()
                                                            ? "You will pay in %s more. "
                                                            : "You will get back %s. ")
                                                    .formatted(show.money(rise.abs(), grant.asset())))
                                    + (changed.vested().isZero()
                                            ? ""
                                            : show.money(changed.vested(), grant.asset()) + " stays vested. ")
                                    + vesting(
                                            form.visit(),
                                            command.appliedTo(GrantWords.curveOf(grant)),
                                            changed.vested(),
                                            grant.asset());
                        })
                        .orElse("These are the present terms."))
                .warn((command, effects) -> effects.first(VestingAmended.class)
                        .map(changed -> command.appliedTo(GrantWords.curveOf(grant))
                                .at(form.visit().now())
                                .minus(changed.vested()))
                        .filter(Amount::isPositive)
                        .map(more -> "These terms vest another %s at once, and you can never take that back."
                                .formatted(show.money(more, grant.asset())))
                        .orElse(null))
                .did((command, effects) -> effects.first(VestingAmended.class)
                        .map(changed -> "The grant is now %s, vesting until %s."
                                        .formatted(
                                                show.money(changed.totalAmount(), changed.asset()),
                                                show.day(changed.endTime()))
                                + (changed.postings().isEmpty()
                                        ? ""
                                        : " This moved " + new MoneyMoves(form.visit(), changed.postings()).inWords()
                                                + '.'))
                        .orElse(null));
    }

    private static void cancel(FormDesign<CancelVesting> form) {
        Show show = form.show();
        form.intro("Vesting stops for good. What has vested can still be claimed, and the rest returns to you.")
                .will((command, effects) -> effects.first(VestingCancelled.class)
                        .map(end -> "You will get back %s.".formatted(show.money(end.refund(), end.asset())))
                        .orElse(null))
                .warn((command, effects) -> effects.first(VestingCancelled.class)
                        .map(end ->
                                "%s keeps the %s that has vested, and loses the other %s, which returns to you. This cannot be undone."
                                        .formatted(
                                                show.name(end.beneficiary()),
                                                show.money(end.vested(), end.asset()),
                                                show.money(end.refund(), end.asset())))
                        .orElse(null))
                .did((command, effects) -> effects.first(VestingCancelled.class)
                        .map(end -> "You cancelled the grant and got back %s. %s keeps %s."
                                .formatted(
                                        show.money(end.refund(), end.asset()),
                                        show.name(end.beneficiary()),
                                        show.money(end.vested(), end.asset())))
                        .orElse(null));
    }

    private static void labelTerms(FormDesign<?> form) {
        form.order("totalAmount", "durationSeconds", "cliffSeconds", "startTime");
        form.input("totalAmount", "Total amount");
        form.input("durationSeconds", "Vesting period").hint("From the start until all of it has vested.");
        form.input("cliffSeconds", "Cliff")
                .hint("Nothing vests for this long. Then what was earned meanwhile vests at once.");
        form.input("startTime", "Start");
    }
    /** What new terms vest at once, and how the rest follows. */
    private static String vesting(Visit visit, Curve curve, Amount vested, AssetId asset) {
        Amount atOnce = curve.at(visit.now()).minus(vested);
        return (atOnce.isPositive() ? visit.show().money(atOnce, asset) + " vests at once. " : "")
                + GrantWords.outlook(visit, curve, vested, asset);
    }

    private static Shown claimed(Show show, Effects effects) {
        VestingClaimed claim = effects.first(VestingClaimed.class).orElseThrow();
        return show.money(claim.amount(), claim.asset());
    }
}
