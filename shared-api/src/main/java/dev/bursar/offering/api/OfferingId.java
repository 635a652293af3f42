package dev.bursar.offering.api;

import static dev.bursar.offering.api.OfferingError.OfferingNotFound;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Target;
import dev.bursar.ledger.api.Account;

public record OfferingId(String value) implements Target {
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
