/** Webhooks: the commands, events and values of endpoints that are sent the log. */
@NullMarked
package dev.bursar.webhook.api;

import org.jspecify.annotations.NullMarked;
