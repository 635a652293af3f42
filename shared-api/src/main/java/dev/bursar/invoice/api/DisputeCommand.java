package dev.bursar.invoice.api;

import static dev.bursar.core.api.Who.ADMIN;
import static dev.bursar.invoice.api.InvoiceError.DisputeNotAuthorized;
import static dev.bursar.invoice.api.InvoiceRelation.BUSINESS;
import static dev.bursar.invoice.api.InvoiceRelation.INVESTOR;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.NamesItsRefusal;
import dev.bursar.core.api.OwnLimit;
import dev.bursar.core.api.Personal;
import dev.bursar.core.api.Post;

public sealed interface DisputeCommand extends InvoiceCommand {
    @Post(
            path = "/invoices/{id}/open-dispute",
            relations = {BUSINESS, INVESTOR})
    record OpenDispute(
            InvoiceId id,
            @Personal @OwnLimit String reason,
            @Personal @OwnLimit String evidence) implements DisputeCommand, NamesItsRefusal {
        @Override
        public ErrorCode withoutRight() {
            return DisputeNotAuthorized;
        }
    }

    @Post(path = "/invoices/{id}/review-dispute", who = ADMIN)
    record ReviewDispute(InvoiceId id) implements DisputeCommand {}

    @Post(path = "/invoices/{id}/resolve-dispute", who = ADMIN)
    record ResolveDispute(InvoiceId id, @OwnLimit String resolution) implements DisputeCommand {}
}
