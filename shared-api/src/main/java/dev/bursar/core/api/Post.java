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

    /** The offices and roles that may send it. Any one of these or of the relations is enough. */
    Who[] who() default {};

    /** The relations to its target that let a party send it. Each product names its own, such as "issuer". */
    String[] relations() default {};

    WhenHalted whenHalted() default WhenHalted.STOPS;

    /** True if a suspended party may still send it. */
    boolean whileSuspended() default false;

    /** True if no agent may send it for a customer. */
    boolean inPerson() default false;

    /** True if the admin's key alone may send it even under a multisig. */
    boolean sparesMultisig() default false;

    /** True if it has no route, and is sent only by an import or by another command. Its path still names its scope. */
    boolean internal() default false;

    /** True if a sweep may send it, as the party {@code system}. */
    boolean swept() default false;

    /** The record in the reply's {@code result}, if there is one. */
    Class<?> result() default Void.class;
}
