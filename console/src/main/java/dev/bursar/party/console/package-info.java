@NullMarked
package dev.bursar.party.console;

import org.jspecify.annotations.NullMarked;
