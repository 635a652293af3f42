/** The rules of invoice financing. */
@NullMarked
package dev.bursar.invoice.command;

import org.jspecify.annotations.NullMarked;
