/** Lists as spreadsheets open them. */
@NullMarked
package dev.bursar.server.present;

import org.jspecify.annotations.NullMarked;
