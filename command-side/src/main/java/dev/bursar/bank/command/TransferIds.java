package dev.bursar.bank.command;

import dev.bursar.ledger.api.PaymentReference;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The ids by which a bank speaks of a payout and of a payment file: two letters and fourteen hexadecimal digits. That
 * fits the shortest field of any statement, and has no R with which a payment reference could start.
 */
final class TransferIds {
    static final TransferIds END_TO_END = new TransferIds("PO");
    static final TransferIds MESSAGE = new TransferIds("PF");

    private static final int DIGITS = 14;

    private final String prefix;
    private final Pattern form;

    private TransferIds(String prefix) {
        this.prefix = prefix;
        form = Pattern.compile(prefix + "[0-9A-F]{" + DIGITS + "}");
    }

    /** The time goes into it, so that books restored to an earlier position repeat no id that a bank has seen. */
    String next(long position, Instant now, Predicate<String> isTaken) {
        for (int attempt = 0; ; attempt++) {
            byte[] seed = (position + " " + now + " " + attempt).getBytes(StandardCharsets.UTF_8);
            long bits = UUID.nameUUIDFromBytes(seed).getLeastSignificantBits();
            String id = prefix + HexFormat.of().withUpperCase().toHexDigits(bits, DIGITS);
            if (!isTaken.test(id)) {
                return id;
            }
        }
    }

    /** The id as it was made, if the text is one in any case or spacing. */
    @Nullable
    String read(String text) {
        String id = PaymentReference.squeezed(text);
        return form.matcher(id).matches() ? id : null;
    }

    List<String> foundIn(String text) {
        return form.matcher(PaymentReference.squeezed(text))
                .results()
                .map(found -> found.group())
                .distinct()
                .toList();
    }
}
