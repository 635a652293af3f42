package dev.bursar.offering.command;

import static dev.bursar.core.api.CommonError.Unauthorized;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.offering.api.OfferingError.IssuerTransferPending;
import static dev.bursar.offering.api.OfferingError.NoTransferPending;
import static dev.bursar.offering.api.OfferingError.UnauthorizedTransferAccept;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.Sources;
import dev.bursar.core.log.Caller;
import dev.bursar.offering.api.ControlCommand.AcceptIssuerTransfer;
import dev.bursar.offering.api.ControlCommand.CancelIssuerTransfer;
import dev.bursar.offering.api.ControlCommand.PauseOffering;
import dev.bursar.offering.api.ControlCommand.ProposeIssuerTransfer;
import dev.bursar.offering.api.ControlCommand.SetDelegate;
import dev.bursar.offering.api.ControlCommand.UnpauseOffering;
import dev.bursar.offering.api.ControlEvent;
import dev.bursar.offering.api.ControlEvent.DelegateSet;
import dev.bursar.offering.api.ControlEvent.IssuerTransferAccepted;
import dev.bursar.offering.api.ControlEvent.IssuerTransferCancelled;
import dev.bursar.offering.api.ControlEvent.IssuerTransferProposed;
import dev.bursar.offering.api.ControlEvent.OfferingWasPaused;
import dev.bursar.offering.api.ControlEvent.OfferingWasUnpaused;
import dev.bursar.offering.api.Terms;
import dev.bursar.party.api.PartyId;
import org.axonframework.commandhandling.CommandHandler;

/** The rules on who runs an offering, and on pausing it. */
final class Stewardship {
    @CommandHandler
    void handle(SetDelegate command, Offering offering, Sources sources) {
        if (command.delegate() != null) {
            sources.requireExists(command.delegate());
        }
        change(offering, new DelegateSet(offering.issuer(), command.delegate()));
    }

    @CommandHandler
    void handle(ProposeIssuerTransfer command, Offering offering, Sources sources) {
        sources.requireExists(command.newIssuer());
        PartyId pending = offering.control().pendingIssuer();
        require(pending == null, IssuerTransferPending, "A transfer to %s is pending. Cancel it first.", pending);
        apply(new IssuerTransferProposed(offering.issuer(), command.newIssuer()));
    }

    @CommandHandler
    void handle(AcceptIssuerTransfer command, Caller caller, Offering offering, Registry registry) {
        require(
                caller.is(pendingIssuer(offering)),
                UnauthorizedTransferAccept,
                "The pending transfer is not to %s.",
                caller.party());
        Terms terms = offering.terms();
        if (!caller.is(offering.issuer())) {
            registry.requireFree(caller.party(), terms.namespace(), terms.token());
        }
        apply(new IssuerTransferAccepted(
                offering.issuer(), offering.issuer(), caller.party(), terms.namespace(), terms.token()));
    }

    @CommandHandler
    void handle(CancelIssuerTransfer command, Offering offering) {
        apply(new IssuerTransferCancelled(offering.issuer(), pendingIssuer(offering)));
    }

    @CommandHandler
    void handle(PauseOffering command, Caller caller, Offering offering, SafetyPauses safetyPauses) {
        boolean takesOver =
                safetyPauses.actsForSafety(caller, offering.issuer()) && !safetyPauses.includes(command.id());
        if (takesOver || !offering.control().paused()) {
            apply(new OfferingWasPaused(offering.issuer()));
        }
    }

    @CommandHandler
    void handle(UnpauseOffering command, Caller caller, Offering offering, SafetyPauses safetyPauses) {
        require(
                safetyPauses.actsForSafety(caller, offering.issuer()) || !safetyPauses.includes(command.id()),
                Unauthorized,
                "%s was paused by safety or the admin, and only one of them may unpause it.",
                command.id());
        change(offering, new OfferingWasUnpaused(offering.issuer()));
    }

    private static PartyId pendingIssuer(Offering offering) {
        return Refusal.unlessNull(
                offering.control().pendingIssuer(),
                NoTransferPending,
                "No transfer of %s is pending.",
                offering.terms().id());
    }

    private static void change(Offering offering, ControlEvent event) {
        if (!offering.control().after(event).equals(offering.control())) {
            apply(event);
        }
    }
}
