package dev.bursar.bank.format;

import dev.bursar.bank.api.AccountNumbers;
import dev.bursar.bank.api.BankStatement;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A statement of a file, or why it cannot be read: exactly one of the two is there.
 *
 * @param account as the file writes it
 * @param currency empty if the statement names none, which is then its fault
 */
public record ReadStatement(
        String account,
        String currency,
        @Nullable BankStatement statement,
        @Nullable StatementFileFault fault) {
    private static final String BIC = "[A-Z]{6}[A-Z0-9]{2}(?:[A-Z0-9]{3})?";
    private static final Pattern BIC_AROUND =
            Pattern.compile("^/?" + BIC + "(?:/|(?=[A-Z]{2}\\d\\d[A-Z0-9]{11}))|/" + BIC + "$|^/");
    private static final Pattern GERMAN_IBAN = Pattern.compile("DE\\d\\d(\\d{8})0*(\\d+)");

    /** Compares without spaces or case, and without the BIC or currency that MT940 may put around an account. */
    public boolean isOf(String ibanOrNumber) {
        String mine = bare(account);
        String asked = bare(ibanOrNumber);
        // German banks write the two parts of an IBAN: the bank's code and the account's number.
        Matcher german = GERMAN_IBAN.matcher(asked);
        return (!mine.isEmpty() && mine.equals(asked))
                || (german.matches() && mine.matches(german.group(1) + "/0*" + german.group(2)));
    }

    private String bare(String written) {
        String code = currency.isEmpty() ? "[A-Z]{3}" : Pattern.quote(currency);
        return BIC_AROUND
                .matcher(AccountNumbers.normalised(written))
                .replaceAll("")
                .replaceAll("^" + code + "/?|[/.-]?" + code + "$", "");
    }
}
