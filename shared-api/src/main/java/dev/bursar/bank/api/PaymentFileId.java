package dev.bursar.bank.api;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Target;

public record PaymentFileId(String value) implements Target {
    /** It holds nothing, and only names the file in an entry's parts. */
    public static final String KIND = "payment-file";

    @Override
    public String source() {
        return "/payment-files/" + value;
    }

    @Override
    public ErrorCode notFoundCode() {
        return BankError.PaymentFileNotFound;
    }
}
