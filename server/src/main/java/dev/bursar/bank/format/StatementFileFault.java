package dev.bursar.bank.format;

import static java.util.Objects.requireNonNull;

/** Why a bank's file, or one statement in it, cannot be read. */
public final class StatementFileFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String code;

    StatementFileFault(String code, String detail) {
        super(detail, null, false, false);
        this.code = code;
    }

    static StatementFileFault unreadable(String detail) {
        return new StatementFileFault("UnreadableFile", detail);
    }

    static StatementFileFault unsupported(String format) {
        return new StatementFileFault(
                "UnsupportedStatement",
                "This is " + format + ". Send the day's statement, as camt.053 (.02 or later) or MT940.");
    }

    /** For a report whose lines the day's statement brings again. */
    static StatementFileFault provisional(String format) {
        return unsupported(format + ", which would book a line twice");
    }

    /** The code of the import's problem. */
    public String code() {
        return code;
    }

    public String detail() {
        return requireNonNull(getMessage());
    }

    StatementFileFault in(String fileName) {
        return fileName.isEmpty() ? this : new StatementFileFault(code, BankTexts.quoted(fileName) + ": " + detail());
    }
}
