/** The installation and who holds power over it. */
@NullMarked
package dev.bursar.governance.query;

import org.jspecify.annotations.NullMarked;
