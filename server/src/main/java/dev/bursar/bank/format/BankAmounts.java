package dev.bursar.bank.format;

import dev.bursar.core.api.Amount;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads amounts that come without a sign, and with a point or a comma. */
final class BankAmounts {
    private static final Pattern DECIMAL = Pattern.compile("\\+?(?:\\d{1,30}(?:[.,]\\d{0,30})?|[.,]\\d{1,30})");
    /** Leaves room to add up all that a file may hold. */
    private static final int MOST_DIGITS = 32;

    private BankAmounts() {}

    static Amount read(String written, boolean credit, int decimals) {
        if (!DECIMAL.matcher(written).matches()) {
            throw invalid(written, "is not a number without a sign");
        }
        BigDecimal minorUnits = new BigDecimal(written.replace(',', '.'))
                .movePointRight(decimals)
                .stripTrailingZeros();
        if (minorUnits.scale() > 0) {
            throw invalid(written, "has more than the asset's " + decimals + " decimals");
        }
        if (minorUnits.precision() - minorUnits.scale() > MOST_DIGITS) {
            throw invalid(written, "is too large");
        }
        Amount size = new Amount(minorUnits.toBigIntegerExact());
        return credit ? size : size.negate();
    }

    private static StatementFileFault invalid(String written, String why) {
        return new StatementFileFault("InvalidAmount", "The amount " + BankTexts.quoted(written) + " " + why + ".");
    }
}
