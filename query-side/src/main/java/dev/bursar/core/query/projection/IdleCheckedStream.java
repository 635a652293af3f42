package dev.bursar.core.query.projection;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.axonframework.common.stream.BlockingStream;

/** Runs a check whenever a wait for messages ends with none. A check that throws makes Axon open a new stream. */
record IdleCheckedStream<M>(BlockingStream<M> messages, Runnable check) implements BlockingStream<M> {
    @Override
    public boolean hasNextAvailable(int timeout, TimeUnit unit) throws InterruptedException {
        boolean available = messages.hasNextAvailable(timeout, unit);
        if (!available && timeout > 0) {
            check.run();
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
