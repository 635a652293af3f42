package dev.bursar.governance.api;

import dev.bursar.governance.api.ProposalEvent.ProposalApproved;
import dev.bursar.governance.api.ProposalEvent.ProposalCreated;
import dev.bursar.governance.api.ProposalEvent.ProposalExecuted;
import dev.bursar.governance.api.ProposalEvent.ProposalUnapproved;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A proposal as its events leave it, without the command that it holds.
 *
 * @param approvals oldest first, including those that no longer count
 * @param executedOn null until it is executed
 */
public record ProposalState(
        Instant expiresAt,
        long delaySeconds,
        List<Approval> approvals,
        @Nullable Tally executedOn,
        boolean cancelled) {
    public ProposalState(Instant expiresAt, long delaySeconds, List<Approval> approvals, @Nullable Tally executedOn) {
        this(expiresAt, delaySeconds, approvals, executedOn, false);
    }

    public record Approval(Seats.Seat seat, Instant time) {}

    /** The approvals that count, and when they let the proposal run: never, while they are too few. */
    public record Tally(List<PartyId> approvals, @Nullable Instant executableAt) {}

    public static ProposalState of(ProposalCreated event) {
        return new ProposalState(event.expiresAt(), event.delaySeconds(), List.of(), null);
    }

    public ProposalState after(ProposalEvent event) {
        if (event instanceof ProposalApproved e) {
            Approval added = new Approval(new Seats.Seat(e.approver(), e.seat()), e.approvedAt());
            return new ProposalState(
                    expiresAt,
                    delaySeconds,
                    Stream.concat(approvals.stream(), Stream.of(added)).toList(),
                    null);
        }
        if (event instanceof ProposalUnapproved e) {
            return new ProposalState(
                    expiresAt,
                    delaySeconds,
                    approvals.stream()
                            .filter(approval -> !approval.seat().owner().equals(e.approver()))
                            .toList(),
                    null);
        }
        if (event instanceof ProposalEvent.ProposalCancelled) {
            return new ProposalState(expiresAt, delaySeconds, approvals, null, true);
        }
        if (event instanceof ProposalExecuted e) {
            return new ProposalState(expiresAt, delaySeconds, List.of(), new Tally(e.approvals(), e.executableAt()));
        }
        return this;
    }

    public ProposalStatus status(Instant now) {
        if (executedOn != null) {
            return ProposalStatus.Executed;
        }
        if (cancelled) {
            return ProposalStatus.Cancelled;
        }
        return now.isBefore(expiresAt) ? ProposalStatus.Open : ProposalStatus.Expired;
    }

    public Tally tally(Multisig multisig) {
        if (executedOn != null) {
            return executedOn;
        }
        List<Approval> counting = approvals.stream()
                .filter(approval -> multisig.seats().taken().contains(approval.seat()))
                .toList();
        List<PartyId> approvers =
                counting.stream().map(approval -> approval.seat().owner()).toList();
        if (counting.size() < multisig.threshold()) {
            return new Tally(approvers, null);
        }
        Instant quorum = counting.get((int) multisig.threshold() - 1).time();
        Instant start = quorum.isAfter(multisig.thresholdSetAt()) ? quorum : multisig.thresholdSetAt();
        return new Tally(approvers, start.plusSeconds(delaySeconds));
    }
}
