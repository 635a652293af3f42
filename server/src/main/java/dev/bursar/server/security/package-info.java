/** Who a request comes from. What it may then do is decided by the two sides. */
@NullMarked
package dev.bursar.server.security;

import org.jspecify.annotations.NullMarked;
