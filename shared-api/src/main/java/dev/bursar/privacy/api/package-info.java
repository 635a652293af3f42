@NullMarked
package dev.bursar.privacy.api;

import org.jspecify.annotations.NullMarked;
