/** How a command reaches its handler through Axon, and how what it decides is staged. */
@NullMarked
package dev.bursar.core.command;

import org.jspecify.annotations.NullMarked;
