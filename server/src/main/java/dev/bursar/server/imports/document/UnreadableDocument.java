package dev.bursar.server.imports.document;

import static java.util.Objects.requireNonNull;

/** A file is not what it seems. The message says why, to whoever sent it. */
public final class UnreadableDocument extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnreadableDocument(String detail) {
        super(detail, null, false, false);
    }

    public String detail() {
        return requireNonNull(getMessage());
    }
}
