package dev.bursar.bank.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.bank.api.AccountNumbers;
import dev.bursar.bank.api.BankError;
import dev.bursar.core.api.Refusal;
import org.iban4j.BicUtil;
import org.iban4j.Iban4jException;
import org.iban4j.IbanUtil;
import org.jspecify.annotations.Nullable;

/** Reads IBANs and BICs as people write them. No refusal repeats one, since it may be personal. */
final class Ibans {
    private Ibans() {}

    /** Without spaces, in capitals. */
    static String read(String written) {
        String iban = AccountNumbers.normalised(written);
        try {
            IbanUtil.validate(iban);
        } catch (Iban4jException e) {
            throw new Refusal(
                    BankError.InvalidIban,
                    "%s has a wrong country, length or check digits. Look for a slip.",
                    field("iban"));
        }
        require(
                iban.matches("[A-Z0-9]+"),
                BankError.InvalidIban,
                "%s may have only letters and digits.",
                field("iban"));
        return iban;
    }

    static @Nullable String readBic(@Nullable String written) {
        if (written == null) {
            return null;
        }
        String bic = AccountNumbers.normalised(written);
        // The pattern is that of the older payment file, which is stricter than the library.
        require(
                bic.matches("[A-Z]{6}[A-Z2-9][A-NP-Z0-9](?:[A-Z0-9]{3})?") && isValid(bic),
                InvalidValue,
                "%s must be a BIC of 8 or 11 letters and digits.",
                field("bic"));
        return bic;
    }

    private static boolean isValid(String bic) {
        try {
            BicUtil.validate(bic);
            return true;
        } catch (Iban4jException e) {
            return false;
        }
    }
}
