/** The read model of invoice financing. */
@NullMarked
package dev.bursar.invoice.query;

import org.jspecify.annotations.NullMarked;
