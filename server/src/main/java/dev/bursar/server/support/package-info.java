@NullMarked
package dev.bursar.server.support;

import org.jspecify.annotations.NullMarked;
