package dev.bursar.server.store;

import java.util.function.Supplier;
import org.axonframework.spring.config.SpringAxonConfiguration;
import org.jspecify.annotations.Nullable;
import org.springframework.context.SmartLifecycle;

/** Work beside the requests. It uses Axon's handlers, so it begins after Axon has started and ends before Axon stops. */
public final class Background implements SmartLifecycle {
    private final Supplier<? extends AutoCloseable> begin;
    private volatile @Nullable AutoCloseable running;

    public Background(Supplier<? extends AutoCloseable> begin) {
        this.begin = begin;
    }

    @Override
    public int getPhase() {
        return SpringAxonConfiguration.LIFECYCLE_PHASE + 1;
    }

    @Override
    public void start() {
        running = begin.get();
    }

    @Override
    public boolean isRunning() {
        return running != null;
    }

    @Override
    public void stop() {
        try (AutoCloseable unused = running) {
            running = null;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
