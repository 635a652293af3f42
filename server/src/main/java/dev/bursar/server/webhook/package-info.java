/** Delivery of events to webhooks. */
@NullMarked
package dev.bursar.server.webhook;

import org.jspecify.annotations.NullMarked;
