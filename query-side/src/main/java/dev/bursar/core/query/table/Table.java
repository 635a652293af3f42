package dev.bursar.core.query.table;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes a record a row of a read model. Each component is a column, named in snake case; a nested value is JSON. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Table {
    String name();

    /** The primary key's components, separated by commas. A name that the record lacks stops the start. */
    String key();

    /** Further indexes, each written like the key. A list needs one that ends with the component it pages by. */
    String[] indexes() default {};
}
