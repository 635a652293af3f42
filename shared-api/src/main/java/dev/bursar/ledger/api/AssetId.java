package dev.bursar.ledger.api;

import static dev.bursar.core.api.CommonError.AssetNotFound;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Target;
import java.math.BigInteger;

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
        return amount(minorUnits.value());
    }

    /** For a sum, which may pass the largest {@link Amount}. */
    public Money amount(BigInteger minorUnits) {
        return new Money(minorUnits, this);
    }
}
