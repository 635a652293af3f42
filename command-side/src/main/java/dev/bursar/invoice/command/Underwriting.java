package dev.bursar.invoice.command;

import static dev.bursar.core.api.CommonError.InvalidAmount;
import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.invoice.api.InvoiceError.InvalidCoveragePercentage;
import static dev.bursar.invoice.api.InvoiceError.InvalidStatus;
import static dev.bursar.invoice.api.InvoiceError.OperationNotAllowed;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.Sources;
import dev.bursar.core.log.Caller;
import dev.bursar.invoice.api.Insurance;
import dev.bursar.invoice.api.InsuranceCommand.AcceptInsurance;
import dev.bursar.invoice.api.InsuranceCommand.CancelInsurance;
import dev.bursar.invoice.api.InsuranceCommand.RequestInsurance;
import dev.bursar.invoice.api.InsuranceEvent.InsuranceAdded;
import dev.bursar.invoice.api.InsuranceEvent.InsuranceClaimed;
import dev.bursar.invoice.api.InsuranceEvent.InsurancePremiumCollected;
import dev.bursar.invoice.api.InsuranceEvent.InsuranceReleased;
import dev.bursar.invoice.api.InsuranceEvent.InsuranceRequestCancelled;
import dev.bursar.invoice.api.InsuranceEvent.InsuranceRequested;
import dev.bursar.invoice.api.InvoiceResult.InsuranceQuote;
import dev.bursar.invoice.api.InvoiceState;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;

/** The investor asks an insurer to cover part of its principal, and the insurer locks that cover in the invoice. */
final class Underwriting {
    @CommandHandler
    InsuranceQuote handle(RequestInsurance command, Invoice invoice, Sources sources, Instant now) {
        PartyId insurer = command.insurer();
        Insurance present = invoice.state().insurance();
        invoice.requireIs(InvoiceStatus.Funded);
        requireInsurable(invoice, now);
        require(present == null || !present.isActive(), OperationNotAllowed, "%s is insured already.", command.id());
        sources.requireExists(insurer);
        require(
                !insurer.equals(invoice.business()) && !insurer.equals(invoice.investor()),
                InvalidValue,
                "%s must be neither the business nor the investor, but is %s.",
                field("insurer"),
                insurer);
        command.coverageBps().requireWithin(100, Bps.WHOLE, InvalidCoveragePercentage, "coverageBps");
        Amount cover = command.coverageBps().of(invoice.funding().principal());
        require(
                cover.isPositive(),
                InvalidAmount,
                "The cover must be above 0, but is %s.",
                invoice.state().asset().amount(cover),
                field("coverageBps"));

        InsuranceQuote quote = new InsuranceQuote(cover, Insurance.premiumFor(cover));
        if (present == null
                || !present.insurer().equals(insurer)
                || !present.coverageBps().equals(command.coverageBps())
                || !present.cover().equals(cover)) {
            apply(new InsuranceRequested(
                    invoice.business(), invoice.investor(), insurer, command.coverageBps(), cover, quote.premium()));
        }
        return quote;
    }

    @CommandHandler
    void handle(CancelInsurance command, Invoice invoice) {
        PartyId insurer = request(invoice).insurer();
        apply(new InsuranceRequestCancelled(invoice.business(), invoice.investor(), insurer));
    }

    @CommandHandler
    void handle(AcceptInsurance command, Invoice invoice, Caller insurer, Instant now) {
        Insurance request = request(invoice);
        requireInsurable(invoice, now);
        require(
                request.coverageBps().equals(command.coverageBps()),
                InvalidCoveragePercentage,
                "%s must be the %s that is requested, but is %s.",
                field("coverageBps"),
                request.coverageBps(),
                command.coverageBps());
        // A credit note since the request may have lowered the principal.
        Amount cover = request.coverageBps().of(invoice.funding().principal());
        Amount premium = Insurance.premiumFor(cover);
        require(cover.isPositive(), InvalidAmount, "Nothing of the principal of %s is left to cover.", command.id());

        apply(new InsuranceAdded(
                invoice.business(),
                invoice.investor(),
                insurer.party(),
                request.coverageBps(),
                cover,
                invoice.postings()
                        .move(cover, insurer.account(), invoice.escrow())
                        .list()));
        apply(new InsurancePremiumCollected(
                invoice.business(),
                invoice.investor(),
                insurer.party(),
                premium,
                invoice.postings()
                        .move(premium, invoice.investor().account(), insurer.account())
                        .list()));
    }

    static void releaseCover(Invoice invoice) {
        payOut(invoice, Amount.ZERO);
    }

    /** Active cover makes good as much of the loss as it can, and the rest of it goes back to the insurer. */
    static void payOut(Invoice invoice, Amount loss) {
        Insurance insurance = invoice.state().insurance();
        if (insurance == null || !insurance.isActive()) {
            return;
        }
        PartyId insurer = insurance.insurer();
        Amount claim = insurance.cover().min(loss);
        Amount rest = insurance.cover().minus(claim);
        List<Posting> postings = invoice.postings()
                .move(claim, invoice.escrow(), invoice.investor().account())
                .move(rest, invoice.escrow(), insurer.account())
                .list();
        apply(
                claim.isZero()
                        ? new InsuranceReleased(invoice.business(), invoice.investor(), insurer, rest, postings)
                        : new InsuranceClaimed(invoice.business(), invoice.investor(), insurer, claim, rest, postings));
    }

    private static Insurance request(Invoice invoice) {
        Insurance insurance = invoice.state().insurance();
        if (insurance == null || !insurance.isRequested()) {
            throw new Refusal(
                    InvalidStatus,
                    "No request for insurance is open on %s.",
                    invoice.state().id());
        }
        return insurance;
    }

    private static void requireInsurable(Invoice invoice, Instant now) {
        InvoiceState state = invoice.state();
        require(
                !now.isAfter(state.dueDate()),
                InvalidStatus,
                "%s has been overdue since %s.",
                state.id(),
                state.dueDate());
        invoice.requireNoDispute();
    }
}
