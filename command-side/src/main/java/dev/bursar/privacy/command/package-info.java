@NullMarked
package dev.bursar.privacy.command;

import org.jspecify.annotations.NullMarked;
