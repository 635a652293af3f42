/** Read models' SQL tables, declared by their row records. */
@NullMarked
package dev.bursar.core.query.table;

import org.jspecify.annotations.NullMarked;
