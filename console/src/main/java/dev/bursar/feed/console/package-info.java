@NullMarked
package dev.bursar.feed.console;

import org.jspecify.annotations.NullMarked;
