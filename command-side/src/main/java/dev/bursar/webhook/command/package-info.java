/** The rules of webhooks, and the secrets and cursors that are kept beside the log. */
@NullMarked
package dev.bursar.webhook.command;

import org.jspecify.annotations.NullMarked;
