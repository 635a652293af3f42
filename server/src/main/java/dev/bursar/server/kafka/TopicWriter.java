package dev.bursar.server.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.core.catalog.EventCatalog;
import dev.bursar.core.log.CloudEvents;
import dev.bursar.core.log.EventLine;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.RecordTooLargeException;

/**
 * A producer that lasts until its first failure. Left open, it would go on to the records behind the one that failed.
 * With one request in flight, closing it from the callback stops them before they leave.
 */
final class TopicWriter implements AutoCloseable {
    private static final byte[] STRUCTURED_MODE = "application/cloudevents+json; charset=UTF-8".getBytes(UTF_8);

    private final String topic;
    private final EventCatalog events;
    private final Duration longestDelivery;
    private final Producer<String, byte[]> producer;
    private final CompletableFuture<Void> broken = new CompletableFuture<>();

    TopicWriter(KafkaSettings settings, EventCatalog events) {
        this.events = events;
        topic = settings.topic();
        longestDelivery = settings.longestDelivery();
        producer = new KafkaProducer<>(settings.producer());
    }

    /**
     * Reports each position up to which all is acknowledged, and throws the first failure.
     *
     * @param oversized the position of an event to send without its data, or 0
     */
    void write(List<EventLine> lines, long oversized, LongConsumer acknowledged) {
        List<CompletableFuture<Long>> sent = lines.stream()
                .takeWhile(line -> !broken.isDone())
                .map(line -> send(line, line.position() == oversized ? DataReference.of(line) : line.bytes()))
                .toList();
        for (CompletableFuture<Long> position : sent) {
            // The client's timeouts are kept by its one thread, which an Error ends without a word to any record.
            acknowledged.accept(position.orTimeout(longestDelivery.toMillis(), TimeUnit.MILLISECONDS)
                    .join());
        }
        broken.getNow(null);
    }

    private CompletableFuture<Long> send(EventLine line, byte[] value) {
        CompletableFuture<Long> position = new CompletableFuture<>();
        var record = new ProducerRecord<>(
                topic, CloudEvents.read(line.bytes(), events).stamp().source(), value);
        record.headers().add("content-type", STRUCTURED_MODE);
        try {
            var unused = producer.send(record, (stored, failure) -> {
                if (failure == null) {
                    position.complete(line.position());
                } else if (failure instanceof RecordTooLargeException) {
                    // The client splits a batch that is too large, so this is said only of a single record.
                    fail(position, new OversizedEvent(line.position(), failure));
                } else {
                    fail(position, failure);
                }
            });
        } catch (RuntimeException e) {
            fail(position, e);
        }
        return position;
    }

    /** Closing aborts the other records, and they too are given the failure that began it. */
    private void fail(CompletableFuture<Long> position, Exception failure) {
        if (broken.completeExceptionally(failure)) {
            close();
        }
        var unused = broken.whenComplete((never, first) -> position.completeExceptionally(first));
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
    }
}
