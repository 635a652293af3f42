package dev.bursar.core.query.projection;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.axonframework.common.stream.BlockingStream;

/**
 * Watches the waits for messages, which Axon's error handler does not cover. Whatever is thrown here makes Axon open a
 * new stream.
 *
 * @param whenIdle runs when a wait ends with no message
 */
record WatchedStream<M>(BlockingStream<M> messages, Runnable whenIdle, Consumer<Throwable> onFailure)
        implements BlockingStream<M> {
    @Override
    public boolean hasNextAvailable(int timeout, TimeUnit unit) throws InterruptedException {
        boolean available;
        try {
            available = messages.hasNextAvailable(timeout, unit);
        } catch (RuntimeException | VirtualMachineError failure) {
            onFailure.accept(failure);
            throw new IllegalStateException("The log could not be read", failure);
        }
        if (!available && timeout > 0) {
            whenIdle.run();
        }
        return available;
    }

    @Override
    public Optional<M> peek() {
        return messages.peek();
    }

    @Override
    public M nextAvailable() throws InterruptedException {
        return messages.nextAvailable();
    }

    @Override
    public void close() {
        messages.close();
    }
}
