package dev.bursar.hold.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.Picker;
import dev.bursar.hold.api.HoldCommand.CaptureHold;
import dev.bursar.hold.api.HoldCommand.PlaceHold;
import dev.bursar.hold.api.HoldCommand.ReleaseHold;
import dev.bursar.hold.api.HoldEvent.HoldCaptured;
import dev.bursar.hold.api.HoldEvent.HoldReleased;
import dev.bursar.hold.api.HoldView;
import java.time.Duration;

final class HoldForms {
    private static final Duration USUAL_LENGTH = Duration.ofDays(7);

    private HoldForms() {}

    static void describe(SitePlan site) {
        site.form(PlaceHold.class, "Place a hold", HoldForms::place);
        site.form(CaptureHold.class, "Collect", HoldForms::collect);
        site.form(ReleaseHold.class, "Release the hold", form -> {
            HoldAtHand hold = new HoldAtHand(form.visit(), form.target(HoldView.class));
            String payer = hold.nameOf(hold.view().payer());
            form.intro("All that is left goes back to the payer, and the hold closes.")
                    .warn((command, effects) ->
                            hold.hasExpired() ? null : "You will not be able to collect anything more from this hold.")
                    .will((command, effects) ->
                            "%s will go back to %s.".formatted(hold.money(released(effects)), payer))
                    .did((command, effects) -> "%s went back to %s.".formatted(hold.money(released(effects)), payer));
        });
    }

    private static void place(FormDesign<PlaceHold> form) {
        Show show = form.show();
        form.intro(
                        "Set aside the most that something may cost. The payee collects the true price, and you get the rest back.")
                .order("to", "asset", "amount", "expiresAt", "reference");
        form.input("to", "Payee").picker(Picker.ofPartiesBut(form.visit().party()));
        form.input("amount", "Amount to hold");
        form.input("expiresAt", "Expires")
                .hint("From then on, you can take back what is left.")
                .value(form.visit().now().plus(USUAL_LENGTH));
        form.input("reference", "What it is for").hint("The payee sees this too.");
        form.will((command, effects) -> "%s will leave your balance now, and %s can collect up to all of it until %s."
                        .formatted(
                                show.money(command.amount(), command.asset()),
                                show.name(command.to()),
                                show.time(command.expiresAt())))
                .warn((command, effects) ->
                        "You cannot take this money back before %s. Until then only %s can release it."
                                .formatted(show.time(command.expiresAt()), show.name(command.to())))
                .did((command, effects) -> "You set aside %s for %s."
                        .formatted(show.money(command.amount(), command.asset()), show.name(command.to())));
    }

    private static void collect(FormDesign<CaptureHold> form) {
        form.intro("Take what you are owed from the hold.")
                .input("final", "Release the rest to the payer")
                .hint("Untick this to collect more later.");
        HoldAtHand hold = new HoldAtHand(form.visit(), form.target(HoldView.class));
        String payer = hold.nameOf(hold.view().payer());
        form.input("amount", "Amount").value(hold.left()).required().hint("Up to " + hold.money(hold.left()) + '.');
        form.will((command, effects) -> {
                    Amount staying = hold.left().minus(captured(effects)).minus(released(effects));
                    return "You will receive " + hold.money(captured(effects))
                            + (staying.isPositive()
                                    ? ", and %s will stay on hold until %s."
                                            .formatted(hold.money(staying), hold.expiry())
                                    : released(effects).isPositive()
                                            ? ", and the other %s will go back to %s."
                                                    .formatted(hold.money(released(effects)), payer)
                                            : ", which is all that is left.");
                })
                .warn((command, effects) -> released(effects).isZero()
                        ? null
                        : "This closes the hold. You will not be able to collect the other "
                                + hold.money(released(effects)) + '.')
                .did((command, effects) -> "You collected " + hold.money(captured(effects))
                        + (released(effects).isZero()
                                ? "."
                                : ", and %s went back to %s.".formatted(hold.money(released(effects)), payer)));
    }

    private static Amount captured(Effects effects) {
        return Amount.sum(effects.all(HoldCaptured.class), HoldCaptured::amount);
    }

    private static Amount released(Effects effects) {
        return Amount.sum(effects.all(HoldReleased.class), HoldReleased::amount);
    }
}
