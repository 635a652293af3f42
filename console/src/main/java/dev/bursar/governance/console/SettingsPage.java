package dev.bursar.governance.console;

import dev.bursar.core.console.ThingChooser;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.governance.api.AdminView;
import dev.bursar.governance.api.MultisigView;
import dev.bursar.governance.api.SystemStatus;
import java.util.List;

/** The installation as a whole: its brakes, who has the power over it, and its clock. */
record SettingsPage(Visit visit) {
    Screen screen() {
        SystemStatus system = visit.query("/system", SystemStatus.class).one();
        Screen screen = new Screen("Settings")
                .status(
                        system.paused() || system.frozen()
                                ? Shown.badge(system.paused() ? "Paused" : "Frozen", Tone.WARNING)
                                : Shown.badge("Running", Tone.GOOD))
                .state(state(system))
                .next(command("Resume", "unpause").onlyIf(system.paused()))
                .next(command("Unfreeze", "unfreeze").onlyIf(system.frozen()))
                .next(Action.link("Propose a change", ProposePage.PATH).onlyIf(visit.isSigner()))
                .otherCommandsAt("/system")
                .add(brakes(system).footer(new ThingChooser(visit).link("Suspend a party", "/parties/{id}/suspend")));
        if (system.admin() != null) {
            screen.add(signers());
        }
        visit.query("/system/admin", AdminView.class)
                .ifReadable()
                .ifPresent(office -> screen.next(
                                command("Become the admin", "accept-admin").onlyIf(visit.is(office.newAdmin())))
                        .add(office(office)));
        return screen.add(new EmergencyCard(visit).card())
                .aside(new Card(
                        "This installation",
                        new Facts()
                                .add(
                                        system.sandbox() ? "Sandbox clock" : "Time",
                                        visit.show().time(system.now()),
                                        command("Move forward", "advance-clock").onlyIf(system.sandbox()))
                                .add("Events on record", Shown.count(system.position()))
                                .add("Version", system.version())));
    }

    private String state(SystemStatus system) {
        MultisigView multisig = visit.multisig();
        if (system.admin() == null) {
            return "The admin's office has been given up, so nobody can change these settings.";
        }
        return multisig.owners().isEmpty()
                ? "The admin decides these alone."
                : "It takes %d of the %s to change these."
                        .formatted(
                                multisig.threshold(),
                                Words.count(multisig.owners().size(), "signer"));
    }

    private static Card brakes(SystemStatus system) {
        return new Card(
                        "Pause and freeze",
                        new Facts()
                                .add(
                                        "Pause",
                                        onOrOff(system.paused()).withNote("Stops every payment and contract."),
                                        command("Pause", "pause").onlyIf(!system.paused()))
                                .add(
                                        "Freeze",
                                        onOrOff(system.frozen())
                                                .withNote("The same, but people can still take out what is theirs."),
                                        command("Freeze", "freeze").onlyIf(!system.frozen())))
                .about("Brakes for an emergency. Neither extends a deadline.");
    }

    private Card office(AdminView office) {
        Facts facts = new Facts()
                .add(
                        "Admin",
                        office.admin() == null
                                ? Shown.text("Nobody")
                                : visit.show().name(office.admin()),
                        command("Hand over", "transfer-admin").onlyIf(office.admin() != null));
        if (office.newAdmin() != null) {
            facts.add(
                    "Offered to",
                    visit.show()
                            .name(office.newAdmin())
                            .withNote("who can accept until " + visit.show().time(office.liveUntil())),
                    command("Withdraw the offer", "cancel-admin-transfer").with("newAdmin", office.newAdmin()));
        }
        return new Card("The admin's office", facts)
                .footer(command("Give up the office", "renounce-admin")
                        .dangerous()
                        .onlyIf(office.admin() != null));
    }

    private Card signers() {
        MultisigView multisig = visit.multisig();
        if (multisig.owners().isEmpty()) {
            return new Card("Signers")
                    .text(
                            "There are none. With signers (a multisig), several people must approve whatever the admin now does alone, so one stolen key is not enough.")
                    .offer(command("Hand power to signers", "init-multisig").dangerous());
        }
        boolean signs = visit.isSigner();
        return new Card(
                        "Signers",
                        DataTable.of(multisig.owners())
                                .column("Signer", visit.show()::name)
                                .actions(owner -> List.of(
                                        command("Replace", "rotate-owner")
                                                .with("oldOwner", owner)
                                                .onlyIf(signs),
                                        command("Remove", "remove-owner")
                                                .with("owner", owner)
                                                .dangerous()
                                                .onlyIf(signs))),
                        new Facts()
                                .add(
                                        "Approvals needed",
                                        Shown.text(multisig.threshold() + " of "
                                                + multisig.owners().size()),
                                        command("Change", "set-threshold").onlyIf(signs))
                                .add(
                                        "Wait after approval",
                                        visit.show().duration(multisig.delaySeconds()),
                                        command("Change", "set-multisig-timing").onlyIf(signs))
                                .add(
                                        "A proposal expires after",
                                        visit.show().duration(multisig.expirySeconds()),
                                        command("Change", "set-multisig-timing").onlyIf(signs)))
                .offer(command("Add a signer", "add-owner").onlyIf(signs));
    }

    private static Shown onOrOff(boolean on) {
        return on ? Shown.badge("On", Tone.WARNING) : Shown.badge("Off", Tone.NEUTRAL);
    }

    static Action command(String text, String verb) {
        return Action.command(text, "/system/" + verb);
    }
}
