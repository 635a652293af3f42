/** Axon streaming processors that write the read models, a batch and its token in one transaction. */
@NullMarked
package dev.bursar.core.query.projection;

import org.jspecify.annotations.NullMarked;
