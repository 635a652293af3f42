package dev.bursar.offering.api;

import static dev.bursar.offering.api.OfferingError.OfferingNotFound;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.ContractId;

public record OfferingId(String value) implements ContractId {
    @Override
    public Account account() {
        return Account.of("offering", this);
    }

    @Override
    public String source() {
        return "/offerings/" + value;
    }

    @Override
    public ErrorCode notFoundCode() {
        return OfferingNotFound;
    }
}
