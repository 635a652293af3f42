@NullMarked
package dev.bursar.server.books;

import org.jspecify.annotations.NullMarked;
