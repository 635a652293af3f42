package dev.bursar.core.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Text about a person. In an event it is sealed, so that it can be erased; in a command it is sealed if the command is
 * proposed; in a view it is opened, or null once erased. On a JSON {@code body}, it stands for the personal fields of the
 * command at the record's {@code path}.
 */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.RECORD_COMPONENT)
public @interface Personal {
    /** For {@link #of}: the value is about whomever a later event attributes it to. */
    String NOBODY_YET = "-";

    /** In a command or an event, the component that names the party whom it is about. By default that is the actor. */
    String of() default "";

    /** True if it is sealed even before the installation has turned sealing on. */
    boolean alwaysSealed() default false;

    /** True if only auditors and {@code safety} may open it in an event, and not the party whom it is about. */
    boolean keptFromSubject() default false;
}
