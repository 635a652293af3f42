package dev.bursar.core.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** An event's name on the wire and in the log. Class names are never stored. */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.TYPE)
public @interface EventType {
    String value();

    /** The version of the type's shape. */
    int revision() default 1;
}
