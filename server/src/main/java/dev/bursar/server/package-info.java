/** The runnable jar: it joins the command side and the query side to one store, and serves both. */
@NullMarked
package dev.bursar.server;

import org.jspecify.annotations.NullMarked;
