package dev.bursar.governance.console;

import dev.bursar.core.api.Who;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Task;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.governance.api.AdminView;
import dev.bursar.governance.api.EmergencyWithdrawal;
import dev.bursar.governance.api.EmergencyWithdrawalView;
import dev.bursar.governance.api.ProposalStatus;
import dev.bursar.governance.api.ProposalView;
import dev.bursar.governance.api.SystemStatus;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import tools.jackson.databind.node.JsonNodeFactory;

record GovernanceTasks(Visit visit) {
    List<Task> all() {
        return Stream.of(proposals(), office(), emergency(), brakes(), clock())
                .flatMap(each -> each)
                .toList();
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

    private Stream<Task> brakes() {
        SystemStatus system = visit.system();
        if (!(system.paused() || system.frozen()) || !(visit.has(Who.ADMIN) || visit.isSigner())) {
            return Stream.empty();
        }
        return Stream.of(Task.of(
                        visit.now(),
                        system.paused() ? "Bursar is paused" : "Bursar is frozen",
                        "It stays so until someone lifts this, while deadlines run on.",
                        "/system")
                .toned(Tone.WARNING)
                .doneBy(
                        system.paused()
                                ? SettingsPage.command("Resume", "unpause")
                                : SettingsPage.command("Unfreeze", "unfreeze")));
    }

    /** The clock is wrong if resetting it would change anything. */
    private Stream<Task> clock() {
        boolean wrong = visit.has(Who.ADMIN)
                && !visit.system().sandbox()
                && visit.rehearse(
                                "/system/reset-clock",
                                JsonNodeFactory.instance.objectNode().put("reason", "A check"))
                        instanceof Reply.Done done
                && !done.events().isEmpty();
        return !wrong
                ? Stream.empty()
                : Stream.of(Task.of(
                                visit.now(),
                                "Bursar's time is far ahead of the server's",
                                "It refuses all work until one of the two is corrected.",
                                "/system")
                        .toned(Tone.BAD)
                        .doneBy(SettingsPage.command("Reset the clock", "reset-clock")));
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
        return locked
                ? task.heldUntil(visit.show().time(withdrawal.unlockAt()))
                : task.toned(Tone.WARNING)
                        .doneBy(SettingsPage.command("Carry it out", "execute-emergency-withdrawal")
                                .with("nonce", withdrawal.nonce()));
    }

    private Stream<Task> proposals() {
        if (!visit.isSigner()) {
            return Stream.empty();
        }
        List<ProposalView> open = visit.query("/proposals", ProposalView.class)
                .with("status", ProposalStatus.Open)
                .newestFirst()
                .first(Task.MOST_OF_A_KIND + 1);
        Stream<Task> more = open.stream()
                .skip(Task.MOST_OF_A_KIND)
                .map(older -> Task.of(
                        proposedAt(older),
                        "More proposals are open",
                        "Only the newest are listed here.",
                        "/proposals"));
        return Stream.concat(
                open.stream()
                        .limit(Task.MOST_OF_A_KIND)
                        .map(proposal -> new ProposalBrief(visit, proposal))
                        .filter(brief -> brief.proposal().executableAt() == null
                                ? !brief.isApprovedByVisitor()
                                : !brief.expiresFirst())
                        .map(this::taskOf),
                more);
    }

    private Task taskOf(ProposalBrief brief) {
        ProposalView proposal = brief.proposal();
        boolean approved = proposal.executableAt() != null;
        String detail = !approved
                ? "%s proposed this. It has %s approvals."
                        .formatted(visit.show().name(proposal.proposer()), brief.approvals())
                : brief.isRipe()
                        ? brief.obstacle()
                                .map(why -> "It is approved, but cannot run now: " + why)
                                .orElse(brief.state())
                        : "It is approved, and waits before it can run.";
        Task plain = Task.of(
                proposedAt(proposal), brief.sentence(), detail, proposal.id().source());
        Task task = brief.amount().map(plain::worth).orElse(plain);
        if (!approved) {
            return task.doneBy(brief.action("Approve", "approve"));
        }
        if (!brief.isRipe()) {
            return task.heldUntil(visit.show().time(proposal.executableAt()));
        }
        return brief.obstacle().isPresent() ? task.toned(Tone.WARNING) : task.doneBy(brief.action("Run it", "execute"));
    }
    /** Near enough to sort by, unless the timing has changed since. */
    private Instant proposedAt(ProposalView proposal) {
        return proposal.expiresAt()
                .minusSeconds(Objects.requireNonNullElse(visit.multisig().expirySeconds(), 0L));
    }
}
