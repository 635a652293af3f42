package dev.bursar.core.api;

import org.jspecify.annotations.Nullable;

/** The cause of a refusal. Each product lists its own in an enum, spelled as on the wire, each with its {@link Status}. */
public interface ErrorCode {
    String name();

    default int status() {
        return declared().value();
    }

    default @Nullable Integer number() {
        int number = declared().number();
        return number == 0 ? null : number;
    }

    default ErrorCategory category() {
        ErrorCategory[] declared = this instanceof Enum<?> ? declared().category() : new ErrorCategory[0];
        return declared.length == 0 ? ErrorCategory.ofStatus(status()) : declared[0];
    }

    private Status declared() {
        try {
            return getClass().getField(name()).getAnnotation(Status.class);
        } catch (NoSuchFieldException e) {
            throw new IllegalStateException(name() + " is no enum constant, so it must give its own status", e);
        }
    }
}
