package dev.bursar.ledger.api;

import static dev.bursar.core.api.CommonError.AssetNotFound;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Target;

public record AssetId(String value) implements Target {
    @Override
    public String source() {
        return "/assets/" + value;
    }

    @Override
    public ErrorCode notFoundCode() {
        return AssetNotFound;
    }

    public Money amount(Amount minorUnits) {
        return new Money(minorUnits, this);
    }
}
