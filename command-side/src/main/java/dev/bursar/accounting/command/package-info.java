@NullMarked
package dev.bursar.accounting.command;

import org.jspecify.annotations.NullMarked;
