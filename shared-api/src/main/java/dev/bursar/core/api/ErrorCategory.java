package dev.bursar.core.api;

/** What a caller can do about a refusal. It lets a caller act on codes that it does not know. */
public enum ErrorCategory {
    /** The request's shape or one of its values is wrong. */
    INVALID,
    /** The values do not fit the present state, as when funds are short or an id is taken. Others could succeed. */
    CONFLICT,
    /** The present state refuses this caller the command, whatever the values. */
    WRONG_STATE,
    /** The caller is unknown, or lacks the right. */
    FORBIDDEN,
    /** Something that the request names does not exist. */
    MISSING,
    /** The request as a whole is too large, and must be split. */
    TOO_LARGE,
    /** The same request could succeed later. */
    TRY_LATER,
    /** The fault is Bursar's own. */
    INTERNAL;

    static ErrorCategory ofStatus(int status) {
        return switch (status) {
            case 401, 403 -> FORBIDDEN;
            case 404 -> MISSING;
            case 409 -> CONFLICT;
            case 413 -> TOO_LARGE;
            case 429, 503 -> TRY_LATER;
            default -> status < 500 ? INVALID : INTERNAL;
        };
    }
}
