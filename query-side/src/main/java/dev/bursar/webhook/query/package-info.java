/** What owners read of their webhooks. */
@NullMarked
package dev.bursar.webhook.query;

import org.jspecify.annotations.NullMarked;
