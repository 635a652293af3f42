package dev.bursar.governance.console;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.governance.api.AdminView;
import dev.bursar.governance.api.EmergencyWithdrawal;
import dev.bursar.governance.api.EmergencyWithdrawalView;
import java.util.List;
import java.util.stream.Stream;

record GovernanceTasks(Visit visit) {
    List<Task> all() {
        return Stream.of(office(), emergency()).flatMap(each -> each).toList();
    }

    private Stream<Task> office() {
        return visit
                .query("/system/admin", AdminView.class)
                .ifReadable()
                .filter(office -> visit.is(office.newAdmin()))
                .stream()
                .map(office -> Task.of(
                                visit.now(),
                                "You are offered the admin's office",
                                "You can accept until " + visit.show().time(office.liveUntil()) + '.',
                                "/system")
                        .doneBy(SettingsPage.command("Accept", "accept-admin")));
    }

    private Stream<Task> emergency() {
        if (!visit.has(Who.ADMIN) && !visit.isSigner()) {
            return Stream.empty();
        }
        EmergencyCard emergency = new EmergencyCard(visit);
        return emergency.latest().stream()
                .flatMap(latest -> latest.status() == EmergencyWithdrawal.Status.Pending
                        ? Stream.of(pending(latest))
                        : emergency.shortfallAfter(latest).stream()
                                .map(missing -> Task.of(
                                                latest.unlockAt(),
                                                "Money is missing from "
                                                        + visit.show().account(latest.account()),
                                                "It pays nothing out until the emergency withdrawal is put back.",
                                                "/system")
                                        .worth(visit.show().money(missing, latest.asset()))
                                        .toned(Tone.BAD)
                                        .doneBy(SettingsPage.command("Put it back", "restore-account"))));
    }

    private Task pending(EmergencyWithdrawalView withdrawal) {
        boolean locked = withdrawal.untilUnlockSeconds() > 0;
        Task task = Task.of(
                        withdrawal.unlockAt(),
                        "Emergency withdrawal from " + visit.show().account(withdrawal.account()),
                        locked
                                ? "It waits a day after it was announced."
                                : "Carry it out or cancel it by " + visit.show().time(withdrawal.expiresAt()) + '.',
                        "/system")
                .worth(visit.show().money(withdrawal.amount(), withdrawal.asset()));
        return locked ? task.heldUntil(visit.show().time(withdrawal.unlockAt())) : task.toned(Tone.WARNING);
    }
}
