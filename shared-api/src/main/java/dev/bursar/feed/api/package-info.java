@NullMarked
package dev.bursar.feed.api;

import org.jspecify.annotations.NullMarked;
