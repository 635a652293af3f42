/** The write side of operating the installation. */
@NullMarked
package dev.bursar.operations.command;

import org.jspecify.annotations.NullMarked;
