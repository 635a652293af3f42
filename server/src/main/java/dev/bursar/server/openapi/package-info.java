/** The OpenAPI 3.1 document, made from the catalog. */
@NullMarked
package dev.bursar.server.openapi;

import org.jspecify.annotations.NullMarked;
