package dev.bursar.governance.console;

import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.form.Notation;
import dev.bursar.core.console.form.Picker;
import dev.bursar.governance.api.AdminView;
import dev.bursar.governance.api.InstallationCommand.AdvanceClock;
import dev.bursar.governance.api.InstallationCommand.FreezeSystem;
import dev.bursar.governance.api.InstallationCommand.PauseSystem;
import dev.bursar.governance.api.InstallationCommand.ResetClock;
import dev.bursar.governance.api.InstallationCommand.UnfreezeSystem;
import dev.bursar.governance.api.InstallationCommand.UnpauseSystem;
import dev.bursar.governance.api.InstallationEvent.ClockAdvanced;
import dev.bursar.governance.api.OfficeCommand.AcceptAdmin;
import dev.bursar.governance.api.OfficeCommand.CancelAdminTransfer;
import dev.bursar.governance.api.OfficeCommand.RenounceAdmin;
import dev.bursar.governance.api.OfficeCommand.TransferAdmin;
import java.time.Duration;

/** The forms for the brakes, the clock and the admin's office. */
final class InstallationForms {
    private InstallationForms() {}

    static void addTo(SitePlan site) {
        brakes(site);
        clock(site);
        office(site);
    }

    private static void brakes(SitePlan site) {
        site.form(
                        PauseSystem.class,
                        "Pause Bursar",
                        form -> form.intro(
                                        "A pause stops every payment and contract. People can still sign in and look.")
                                .inWords(command -> "Pause Bursar")
                                .warn("Nobody can pay or take out money until Bursar is resumed. Deadlines run on.")
                                .did((command, effects) -> "Bursar is paused."))
                .unlisted();
        site.form(
                        UnpauseSystem.class,
                        "Resume Bursar",
                        form -> form.intro("This lifts the pause.")
                                .inWords(command -> "Resume Bursar")
                                .did((command, effects) -> form.visit().system().frozen()
                                        ? "The pause is lifted, but Bursar is still frozen."
                                        : "Bursar is running again."))
                .unlisted();
        site.form(
                        FreezeSystem.class,
                        "Freeze Bursar",
                        form -> form.intro(
                                        "A freeze stops all new business, while people can still take out what is theirs.")
                                .inWords(command -> "Freeze Bursar")
                                .warn(
                                        "Nobody can start or pay into anything until Bursar is unfrozen. Deadlines run on.")
                                .did((command, effects) -> "Bursar is frozen."))
                .unlisted();
        site.form(
                        UnfreezeSystem.class,
                        "Unfreeze Bursar",
                        form -> form.intro("This lifts the freeze.")
                                .inWords(command -> "Unfreeze Bursar")
                                .did((command, effects) -> form.visit().system().paused()
                                        ? "The freeze is lifted, but Bursar is still paused."
                                        : "Bursar is running again."))
                .unlisted();
    }

    private static void clock(SitePlan site) {
        site.form(AdvanceClock.class, "Move the clock forward", form -> {
                    form.intro("A sandbox's clock stands still until you move it, and never goes back. It is now "
                                    + form.show().time(form.visit().now()) + '.')
                            .input("seconds", "Move by")
                            .typedAs(Notation.duration());
                    form.inWords(command ->
                                    "Move the clock forward by " + form.show().duration(command.seconds()))
                            .will((command, effects) -> effects.first(ClockAdvanced.class)
                                    .map(moved -> "It will be " + form.show().time(moved.now()) + " for everyone.")
                                    .orElse(null))
                            .did((command, effects) -> effects.first(ClockAdvanced.class)
                                    .map(moved -> "It is now " + form.show().time(moved.now()) + '.')
                                    .orElse(null));
                })
                .unlisted();
        site.form(ResetClock.class, "Reset a wrong clock", form -> {
            form.intro(
                            "If the server's clock once ran far ahead, Bursar refuses all work until its time is set back to the present. Correct the server's clock first.")
                    .input("reason", "What went wrong");
            form.inWords(command -> "Set Bursar's time back to the server's")
                    .will((command, effects) ->
                            effects.events().isEmpty() ? "The clock is right, so this would change nothing." : null)
                    .warn(
                            (command, effects) -> effects.events().isEmpty()
                                    ? null
                                    : "Bursar's time goes back to the server's. What was recorded under the wrong time stays as it is.")
                    .did((command, effects) -> effects.events().isEmpty()
                            ? "The clock is right, so nothing changed."
                            : "Bursar's time is the server's again.");
        });
    }

    private static void office(SitePlan site) {
        site.form(TransferAdmin.class, "Offer the admin's office", form -> {
                    form.intro(
                                    "Nothing changes until the new admin signs in and accepts. The present admin then loses every power.")
                            .input("newAdmin", "New admin")
                            .picker(Picker.ofPartiesBut(form.visit().system().admin()));
                    form.input("liveUntil", "Last day to accept")
                            .typedAs(Notation.endOfDay(form.visit().zone()))
                            .value(form.visit().now().plus(Duration.ofDays(7)));
                    form.inWords(command -> "Offer the admin's office to %s until %s"
                                    .formatted(
                                            form.show().name(command.newAdmin()),
                                            form.show().day(command.liveUntil())))
                            .warn((command, effects) -> "Once " + form.show().name(command.newAdmin())
                                    + " accepts, you are no longer the admin and cannot take the office back.")
                            .did((command, effects) -> "%s can accept the office until %s."
                                    .formatted(
                                            form.show().name(command.newAdmin()),
                                            form.show().time(command.liveUntil())));
                })
                .unlisted();
        site.form(CancelAdminTransfer.class, "Withdraw the offer of the office", form -> {
                    form.inWords(command -> "Withdraw the offer of the admin's office to "
                                    + form.show().name(command.newAdmin()))
                            .will((command, effects) ->
                                    form.show().name(command.newAdmin()) + " will no longer be able to accept.")
                            .did((command, effects) -> "The offer is withdrawn.");
                    form.input("newAdmin", "Offered to")
                            .hidden()
                            .value(form.visit()
                                    .query("/system/admin", AdminView.class)
                                    .one()
                                    .newAdmin());
                })
                .unlisted();
        site.form(
                        AcceptAdmin.class,
                        "Become the admin",
                        form -> form.intro(
                                        "The admin reads everything and, unless signers decide, may do whatever any role may.")
                                .warn("The present admin loses the office at once. From then on it rests on your keys.")
                                .did((command, effects) -> "You are the admin now."))
                .unlisted();
        site.form(
                        RenounceAdmin.class,
                        "Give up the admin's office",
                        form -> form.intro(
                                        "This leaves Bursar without an admin. To pass the office to someone else, hand it over instead.")
                                .inWords(command ->
                                        "Give up the admin's office for good, which ends the signers' power too")
                                .warn(
                                        "There will never be an admin again. Nobody will be able to add an asset, change a setting or reinstate a party.")
                                .did((command, effects) -> "Bursar has no admin now."))
                .unlisted();
    }
}
