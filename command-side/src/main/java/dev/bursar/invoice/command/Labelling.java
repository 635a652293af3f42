package dev.bursar.invoice.command;

import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.invoice.api.InvoiceError.AlreadyRated;
import static dev.bursar.invoice.api.InvoiceError.InvalidDescription;
import static dev.bursar.invoice.api.InvoiceError.InvalidRating;
import static dev.bursar.invoice.api.InvoiceError.InvalidTag;
import static dev.bursar.invoice.api.InvoiceError.NotFunded;
import static java.util.Objects.requireNonNullElse;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.bursar.core.api.Limits;
import dev.bursar.core.catalog.Binder;
import dev.bursar.invoice.api.Category;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.ListingCommand.AddInvoiceTag;
import dev.bursar.invoice.api.ListingCommand.RemoveInvoiceTag;
import dev.bursar.invoice.api.ListingCommand.SetInvoiceCategory;
import dev.bursar.invoice.api.ListingEvent.InvoiceCategoryUpdated;
import dev.bursar.invoice.api.ListingEvent.InvoiceTagAdded;
import dev.bursar.invoice.api.ListingEvent.InvoiceTagRemoved;
import dev.bursar.invoice.api.Normalised;
import dev.bursar.invoice.api.RepaymentCommand.RateInvoice;
import dev.bursar.invoice.api.RepaymentEvent.InvoiceRated;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;

/** What may be said of an invoice whatever its stage: its category, its tags and, once funded, its rating. */
final class Labelling {
    @CommandHandler
    void handle(SetInvoiceCategory command, Invoice invoice) {
        Category old = invoice.state().classification().category();
        if (old != command.category()) {
            apply(new InvoiceCategoryUpdated(invoice.business(), invoice.state().investor(), old, command.category()));
        }
    }

    @CommandHandler
    void handle(AddInvoiceTag command, Invoice invoice) {
        String tag = Tags.one(command.tag(), "tag");
        List<String> tags = invoice.state().classification().tags();
        if (!tags.contains(tag)) {
            Tags.requireRoomFor(tags.size() + 1);
            apply(new InvoiceTagAdded(invoice.business(), invoice.state().investor(), tag));
        }
    }

    @CommandHandler
    void handle(RemoveInvoiceTag command, Invoice invoice) {
        String tag = Normalised.of(command.tag());
        require(
                invoice.state().classification().tags().contains(tag),
                InvalidTag,
                "%s has no tag %s.",
                command.id(),
                Binder.quote(tag));
        apply(new InvoiceTagRemoved(invoice.business(), invoice.state().investor(), tag));
    }

    @CommandHandler
    void handle(RateInvoice command, Invoice invoice) {
        invoice.state().requireStatus(NotFunded, InvoiceStatus.Funded, InvoiceStatus.Paid);
        Limits.requireWithin(command.rating(), 1, 5, InvalidRating, "rating");
        Limits.requireLength(requireNonNullElse(command.feedback(), ""), 0, 1_000, InvalidDescription, "feedback");
        require(invoice.state().rating() == null, AlreadyRated, "%s has been rated.", command.id());
        apply(new InvoiceRated(invoice.business(), invoice.investor(), command.rating(), command.feedback()));
    }
}
