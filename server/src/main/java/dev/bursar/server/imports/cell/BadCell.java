package dev.bursar.server.imports.cell;

/** Why a cell cannot be read. A file may have thousands, so it carries no stack trace. */
public final class BadCell extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String code;
    private final String detail;

    public BadCell(String code, String detail) {
        super(detail, null, false, false);
        this.code = code;
        this.detail = detail;
    }

    public String code() {
        return code;
    }

    public String detail() {
        return detail;
    }
}
