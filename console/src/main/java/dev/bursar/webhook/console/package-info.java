@NullMarked
package dev.bursar.webhook.console;

import org.jspecify.annotations.NullMarked;
