package dev.bursar.invoice.command;

import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.invoice.api.InvoiceError.InvalidDescription;
import static dev.bursar.invoice.api.InvoiceError.InvoiceDueDateInvalid;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Limits;
import dev.bursar.core.command.Sources;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.log.Caller;
import dev.bursar.invoice.api.InvoiceSettings;
import dev.bursar.invoice.api.KycId.BusinessId;
import dev.bursar.invoice.api.ListingCommand.UploadInvoice;
import dev.bursar.invoice.api.ListingEvent.InvoiceUploaded;
import dev.bursar.invoice.api.Normalised;
import dev.bursar.ledger.command.Ledger;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import org.springframework.stereotype.Component;

/** What a new invoice must meet. */
@Component
final class UploadRules implements LookAhead {
    private final Sources sources;
    private final Policy policy;
    private final Kycs kycs;
    private final Receivables receivables;
    private final Ledger ledger;

    UploadRules(Sources sources, Policy policy, Kycs kycs, Receivables receivables, Ledger ledger) {
        this.ledger = ledger;
        this.sources = sources;
        this.policy = policy;
        this.kycs = kycs;
        this.receivables = receivables;
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (command instanceof UploadInvoice upload) {
            receivables.expect(caller.party(), Normalised.of(upload.number()));
            // Only here is its asset at hand, and the cache keeps the empty balance until it is funded.
            ledger.expect(upload.id().account(), upload.asset());
        }
    }

    InvoiceUploaded judge(UploadInvoice command, PartyId business, Instant now) {
        InvoiceSettings settings = policy.settings();
        sources.requireFree(command.id());
        kycs.requireCleared(BusinessId.of(business));
        command.amount().requireAtLeast(settings.minInvoiceAmount(), "amount");
        Instant latest = now.plusSeconds(settings.maxTermSeconds());
        require(
                command.dueDate().isAfter(now) && !command.dueDate().isAfter(latest),
                InvoiceDueDateInvalid,
                "%s must be after %s and no later than %s, but is %s.",
                field("dueDate"),
                now,
                latest,
                command.dueDate());
        Limits.requireLength(command.description(), 1, 1_024, InvalidDescription, "description");
        String number = Normalised.of(command.number());
        Limits.requireLength(number, 1, 64, InvalidDescription, "number");
        Limits.requireLength(
                command.number(), 1, 1_024, InvalidDescription, field("number").called("number with its spaces"));
        sources.requireExists(command.asset());
        settings.requireAllows(command.asset());
        List<String> tags = Tags.distinct(command.tags());
        receivables.requireUnlisted(business, number);
        receivables.requireRoom(business, settings.maxActiveInvoices());
        return new InvoiceUploaded(
                business,
                null,
                command.number(),
                command.asset(),
                command.amount(),
                command.dueDate(),
                command.description(),
                command.category(),
                tags);
    }
}
