@NullMarked
package dev.bursar.server.imports.document;

import org.jspecify.annotations.NullMarked;
