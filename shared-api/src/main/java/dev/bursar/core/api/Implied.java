package dev.bursar.core.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** A component of a command that follows from the request and is never sent. */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.RECORD_COMPONENT)
public @interface Implied {
    By value();

    enum By {
        /** The acting party's id. */
        CALLER,
        /** Whether the caller chose the id. */
        ID_BEING_SENT
    }
}
