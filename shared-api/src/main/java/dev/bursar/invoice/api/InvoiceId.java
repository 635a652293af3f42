package dev.bursar.invoice.api;

import static dev.bursar.invoice.api.InvoiceError.InvoiceNotFound;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.ContractId;

public record InvoiceId(String value) implements ContractId {
    @Override
    public Account account() {
        return Account.of("invoice", this);
    }

    @Override
    public String source() {
        return "/invoices/" + value;
    }

    @Override
    public ErrorCode notFoundCode() {
        return InvoiceNotFound;
    }
}
