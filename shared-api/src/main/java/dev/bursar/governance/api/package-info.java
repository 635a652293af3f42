/** Who holds power over the installation. */
@NullMarked
package dev.bursar.governance.api;

import org.jspecify.annotations.NullMarked;
