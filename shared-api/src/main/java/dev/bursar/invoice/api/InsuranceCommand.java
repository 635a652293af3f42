package dev.bursar.invoice.api;

import static dev.bursar.invoice.api.InvoiceRelation.INSURER;
import static dev.bursar.invoice.api.InvoiceRelation.INVESTOR;

import dev.bursar.core.api.Bps;
import dev.bursar.core.api.Post;
import dev.bursar.invoice.api.InvoiceResult.InsuranceQuote;
import dev.bursar.party.api.PartyId;

public sealed interface InsuranceCommand extends InvoiceCommand {
    @Post(path = "/invoices/{id}/request-insurance", relations = INVESTOR, result = InsuranceQuote.class)
    record RequestInsurance(InvoiceId id, PartyId insurer, Bps coverageBps) implements InsuranceCommand {}

    @Post(
            path = "/invoices/{id}/cancel-insurance",
            relations = {INVESTOR, INSURER})
    record CancelInsurance(InvoiceId id) implements InsuranceCommand {}

    /** The rate is repeated, so that a request that was replaced meanwhile is not accepted unseen. */
    @Post(path = "/invoices/{id}/accept-insurance", relations = INSURER)
    record AcceptInsurance(InvoiceId id, Bps coverageBps) implements InsuranceCommand {}
}
