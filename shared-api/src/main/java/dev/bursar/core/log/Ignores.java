package dev.bursar.core.log;

import dev.bursar.core.api.Event;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The events for which a fold needs no branch, singly or by sealed family. Java 17 has no exhaustive switch over
 * types, so {@code ExhaustiveFoldsTest} fails on an event that is neither handled nor named here.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Ignores {
    Class<? extends Event>[] value();
}
