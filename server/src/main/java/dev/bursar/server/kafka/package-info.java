/** Publishing of the log to a Kafka topic. */
@NullMarked
package dev.bursar.server.kafka;

import org.jspecify.annotations.NullMarked;
