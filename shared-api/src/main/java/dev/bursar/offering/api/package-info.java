/** Offerings: an issuer reports revenue and deposits it, and holders claim their part. */
@NullMarked
package dev.bursar.offering.api;

import org.jspecify.annotations.NullMarked;
