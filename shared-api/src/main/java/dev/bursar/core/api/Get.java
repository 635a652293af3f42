package dev.bursar.core.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A query's entry in the catalog. The record's components, less the route's {@code {id}}, are its parameters. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Get {
    /** The route below {@code /v1}. */
    String path();

    Readers readers() default Readers.PARTICIPANTS;

    int maxLimit() default 100;
}
