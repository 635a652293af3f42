package dev.bursar.bank.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.bank.api.BankAccountView;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The text of a QR code that fills in a SEPA credit transfer, by EPC069-12, version 002. */
final class EpcPayload {
    private static final int MOST_BYTES = 331;
    private static final BigDecimal LEAST = new BigDecimal("0.01");
    private static final BigDecimal MOST = new BigDecimal("999999999.99");

    private EpcPayload() {}

    /** Empty unless the account has an IBAN and is in euros, and the code can hold it all. With no amount, the payer types one. */
    static Optional<String> of(BankAccountView account, String reference, @Nullable BigDecimal euros) {
        String iban = account.iban();
        if (iban == null || !account.asset().value().equals("EUR") || (euros != null && !fits(euros))) {
            return Optional.empty();
        }
        String noPurpose = "";
        String payload = String.join(
                "\n",
                "BCD",
                "002",
                "1",
                "SCT",
                requireNonNullElse(account.bic(), ""),
                account.holderName().replaceAll("\\R|\\p{Cntrl}", " ").strip(),
                iban,
                euros == null
                        ? ""
                        : "EUR" + euros.setScale(2, RoundingMode.UNNECESSARY).toPlainString(),
                noPurpose,
                reference);
        return Optional.of(payload).filter(text -> text.getBytes(UTF_8).length <= MOST_BYTES);
    }

    private static boolean fits(BigDecimal euros) {
        return euros.compareTo(LEAST) >= 0
                && euros.compareTo(MOST) <= 0
                && euros.stripTrailingZeros().scale() <= 2;
    }
}
