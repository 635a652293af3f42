@NullMarked
package dev.bursar.privacy.console;

import org.jspecify.annotations.NullMarked;
