/** Invoice financing: its messages, its states and its arithmetic. */
@NullMarked
package dev.bursar.invoice.api;

import org.jspecify.annotations.NullMarked;
