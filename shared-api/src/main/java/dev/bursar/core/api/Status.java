package dev.bursar.core.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** How a constant of an {@link ErrorCode} enum is answered. */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.FIELD)
public @interface Status {
    /** The HTTP status. */
    int value();

    /** The problem's {@code number}, or 0 if it has none. */
    int number() default 0;

    /** At most one, where the category is not the one that goes with the status. */
    ErrorCategory[] category() default {};
}
