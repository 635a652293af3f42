package dev.bursar.core.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** A command's entry in the catalog. The record's components, less the route's {@code {id}}, are its body. */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.TYPE)
public @interface Post {
    /** The route below {@code /v1}. One that names only a collection creates its target. */
    String path();

    /** Who may send it: any one of these. */
    Who[] who();

    WhenHalted whenHalted() default WhenHalted.STOPS;

    /** True if no agent may send it for a customer. */
    boolean inPerson() default false;

    /** True if the admin's key alone may send it even under a multisig. */
    boolean sparesMultisig() default false;

    /** True if a sweep may send it, as the party {@code system}. */
    boolean swept() default false;

    /** The record in the reply's {@code result}, if there is one. */
    Class<?> result() default Void.class;
}
