package dev.bursar.governance.console;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.console.Lexicon;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.governance.api.ClockEvent.ClockReset;
import dev.bursar.governance.api.EmergencyEvent.AccountRestored;
import dev.bursar.governance.api.EmergencyEvent.EmergencyWithdrawalCancelled;
import dev.bursar.governance.api.EmergencyEvent.EmergencyWithdrawalExecuted;
import dev.bursar.governance.api.EmergencyEvent.EmergencyWithdrawalInitiated;
import dev.bursar.governance.api.EmergencyWithdrawal;
import dev.bursar.governance.api.GovernanceError;
import dev.bursar.governance.api.InstallationEvent.ClockAdvanced;
import dev.bursar.governance.api.InstallationEvent.SystemFrozen;
import dev.bursar.governance.api.InstallationEvent.SystemInitialized;
import dev.bursar.governance.api.InstallationEvent.SystemPaused;
import dev.bursar.governance.api.InstallationEvent.SystemUnfrozen;
import dev.bursar.governance.api.InstallationEvent.SystemUnpaused;
import dev.bursar.governance.api.MultisigEvent.MultisigInitialized;
import dev.bursar.governance.api.MultisigEvent.MultisigThresholdSet;
import dev.bursar.governance.api.MultisigEvent.MultisigTimingSet;
import dev.bursar.governance.api.MultisigEvent.OwnerAdded;
import dev.bursar.governance.api.MultisigEvent.OwnerRemoved;
import dev.bursar.governance.api.MultisigEvent.OwnerRotated;
import dev.bursar.governance.api.MultisigView;
import dev.bursar.governance.api.OfficeEvent.AdminRenounced;
import dev.bursar.governance.api.OfficeEvent.AdminTransferCancelled;
import dev.bursar.governance.api.OfficeEvent.AdminTransferCompleted;
import dev.bursar.governance.api.OfficeEvent.AdminTransferInitiated;
import dev.bursar.governance.api.ProposalEvent;
import dev.bursar.governance.api.ProposalEvent.ProposalApproved;
import dev.bursar.governance.api.ProposalEvent.ProposalCreated;
import dev.bursar.governance.api.ProposalEvent.ProposalExecuted;
import dev.bursar.governance.api.ProposalEvent.ProposalUnapproved;
import dev.bursar.governance.api.ProposalId;
import dev.bursar.governance.api.ProposalStatus;
import dev.bursar.governance.api.ProposalView;
import dev.bursar.governance.api.RoleEvent.RoleAdminChanged;
import dev.bursar.governance.api.RoleEvent.RoleGranted;
import dev.bursar.governance.api.RoleEvent.RoleRevoked;
import dev.bursar.governance.api.RoleId;
import dev.bursar.governance.api.RoleView;

final class GovernanceWords {
    private GovernanceWords() {}

    static void addTo(Lexicon words) {
        words.name(RoleId.class, "Role", RoleView.class, (visit, role) -> Shown.text(RolePages.titleOf(role.id())))
                .name(
                        ProposalId.class,
                        "Proposal",
                        ProposalView.class,
                        (visit, proposal) -> Shown.text(new ProposalBrief(visit, proposal).sentence()))
                .status(ProposalStatus.Executed, "Done", Tone.GOOD)
                .tone(Tone.GOING, ProposalStatus.Open)
                .status(EmergencyWithdrawal.Status.Pending, "Announced", Tone.WARNING)
                .status(EmergencyWithdrawal.Status.Executed, "Carried out", Tone.BAD)
                .field(MultisigView.class, "owners", "Signers", null)
                .field(MultisigView.class, "owner", "Signer", null)
                .field(MultisigView.class, "oldOwner", "Signer who leaves", null)
                .field(MultisigView.class, "newOwner", "New signer", null)
                .field(MultisigView.class, "liveUntil", "Open until", null)
                .field(MultisigView.class, "threshold", "Approvals needed", null)
                .field(MultisigView.class, "nonce", "Number", null);
        power(words);
        proposals(words);
        installation(words);
        refusals(words);
    }

    private static void power(Lexicon words) {
        words.event(
                        RoleGranted.class,
                        (visit, event, stamp) -> "Gave %s the role %s"
                                .formatted(
                                        visit.show().name(event.party()),
                                        event.role().value()))
                .event(
                        RoleRevoked.class,
                        (visit, event, stamp) -> "Took the role %s from %s"
                                .formatted(event.role().value(), visit.show().name(event.party())))
                .event(
                        RoleAdminChanged.class,
                        (visit, event, stamp) -> "Let %s give the role %s"
                                .formatted(
                                        RoleForms.managers(event.newAdminRole()),
                                        event.role().value()))
                .event(
                        AdminTransferInitiated.class,
                        (visit, event, stamp) ->
                                "Offered the admin's office to " + visit.show().name(event.newAdmin()))
                .event(
                        AdminTransferCancelled.class,
                        (visit, event, stamp) -> "Withdrew the offer of the admin's office to "
                                + visit.show().name(event.newAdmin()))
                .event(
                        AdminTransferCompleted.class,
                        (visit, event, stamp) -> visit.show().name(event.newAdmin()) + " became the admin")
                .event(AdminRenounced.class, (visit, event, stamp) -> "Gave up the admin's office for good")
                .event(
                        MultisigInitialized.class,
                        (visit, event, stamp) -> "Handed the admin's power to %d of %s"
                                .formatted(
                                        event.threshold(),
                                        Words.listed(event.owners().stream()
                                                .map(visit.show()::name)
                                                .toList())))
                .event(
                        OwnerAdded.class,
                        (visit, event, stamp) -> "Made " + visit.show().name(event.owner()) + " a signer")
                .event(
                        OwnerRemoved.class,
                        (visit, event, stamp) -> "Removed " + visit.show().name(event.owner()) + " from the signers")
                .event(
                        OwnerRotated.class,
                        (visit, event, stamp) -> "Replaced the signer %s with %s"
                                .formatted(
                                        visit.show().name(event.oldOwner()),
                                        visit.show().name(event.newOwner())))
                .event(
                        MultisigThresholdSet.class,
                        (visit, event, stamp) ->
                                "Required " + Words.count(event.threshold(), "approval") + " for each proposal")
                .event(
                        MultisigTimingSet.class,
                        (visit, event, stamp) -> "Let proposals run %s after approval, and expire after %s"
                                .formatted(
                                        visit.show().duration(event.delaySeconds()),
                                        visit.show().duration(event.expirySeconds())));
    }

    private static void proposals(Lexicon words) {
        words.event(ProposalCreated.class, (visit, event, stamp) -> about("Proposed", event, visit))
                .event(ProposalApproved.class, (visit, event, stamp) -> about("Approved", event, visit))
                .event(ProposalUnapproved.class, (visit, event, stamp) -> about("Took back an approval", event, visit))
                .event(ProposalEvent.ProposalCancelled.class, (visit, event, stamp) -> about("Cancelled", event, visit))
                .event(ProposalExecuted.class, (visit, event, stamp) -> about("Ran", event, visit));
    }
    /** The proposal's own page need not repeat what it is. */
    private static String about(String verb, ProposalEvent event, Visit visit) {
        return visit.path().equals(event.proposalId().source())
                ? verb
                : verb + ": " + visit.show().name(event.proposalId());
    }

    private static void installation(Lexicon words) {
        words.event(
                        SystemInitialized.class,
                        (visit, event, stamp) -> event.sandbox() ? "Started Bursar as a sandbox" : "Started Bursar")
                .event(
                        ClockAdvanced.class,
                        (visit, event, stamp) ->
                                "Moved the clock forward to " + visit.show().time(event.now()))
                .event(
                        ClockReset.class,
                        (visit, event, stamp) ->
                                "Set the clock back from " + visit.show().time(event.logTime()))
                .event(SystemPaused.class, (visit, event, stamp) -> "Paused Bursar")
                .event(SystemUnpaused.class, (visit, event, stamp) -> "Resumed Bursar")
                .event(SystemFrozen.class, (visit, event, stamp) -> "Froze Bursar")
                .event(SystemUnfrozen.class, (visit, event, stamp) -> "Unfroze Bursar")
                .event(
                        EmergencyWithdrawalInitiated.class,
                        (visit, event, stamp) -> "Announced an emergency withdrawal of "
                                + new EmergencyCard(visit)
                                        .inWords(event.amount(), event.asset(), event.account(), event.to()))
                .event(
                        EmergencyWithdrawalExecuted.class,
                        (visit, event, stamp) -> "Carried out an emergency withdrawal of "
                                + new EmergencyCard(visit)
                                        .inWords(event.amount(), event.asset(), event.account(), event.to()))
                .event(EmergencyWithdrawalCancelled.class, (visit, event, stamp) -> "Cancelled an emergency withdrawal")
                .event(
                        AccountRestored.class,
                        (visit, event, stamp) -> "Put %s back into %s"
                                .formatted(
                                        visit.show().money(event.amount(), event.asset()),
                                        visit.show().account(event.account())));
    }

    private static void refusals(Lexicon words) {
        words.refusal(GovernanceError.MultisigNotInitialized, "There are no signers yet.")
                .refusal(GovernanceError.OwnerNotFound, "This party is not a signer.")
                .refusal(
                        GovernanceError.ThresholdUnreachable,
                        "That would leave fewer signers than the approvals needed. Lower those first.")
                .refusal(
                        GovernanceError.InvalidThreshold,
                        "It must take at least one approval, and no more than there are signers.")
                .refusal(GovernanceError.ThresholdNotMet, "It does not have enough approvals yet.")
                .refusal(GovernanceError.AlreadyExecuted, "This has been carried out already.")
                .refusal(
                        GovernanceError.TransferInProgress,
                        "The office is on offer to someone. Withdraw that offer first.")
                .refusal(GovernanceError.NoPendingTransfer, "The office is not on offer to anyone.")
                .refusal(
                        CommonError.ClockWrong,
                        "Bursar's time is ahead of the server's clock, so nothing can be done until the admin corrects it.")
                .refusal(CommonError.ContractFrozen, "Bursar is frozen. You can only take out what is yours.")
                .refusal(GovernanceError.NotHalted, "Pause or freeze Bursar first.")
                .refusal(GovernanceError.EmergencyWithdrawNotFound, "There is no such emergency withdrawal.");
    }
}
