package dev.bursar.core.command;

import java.util.concurrent.Callable;
import org.axonframework.messaging.Message;
import org.axonframework.messaging.ScopeDescriptor;
import org.axonframework.modelling.command.Aggregate;
import org.axonframework.modelling.command.Repository;
import org.jspecify.annotations.Nullable;

/** Axon's view of one type of aggregate. It takes no locks, since there is one writer. */
public record JournaledRepository<T>(Aggregates aggregates, Sources sources, Class<T> type) implements Repository<T> {
    @Override
    public Aggregate<T> load(String source) {
        return aggregates.load(source, type);
    }

    @Override
    public Aggregate<T> load(String source, @Nullable Long expectedVersion) {
        return load(source);
    }

    @Override
    public Aggregate<T> loadOrCreate(String source, Callable<T> factory) {
        return sources.exists(source) ? load(source) : aggregates.create(source, type);
    }

    @Override
    public Aggregate<T> newInstance(Callable<T> factory) {
        throw new UnsupportedOperationException(
                "A constructor cannot refuse an id that is taken: use CREATE_IF_MISSING");
    }

    @Override
    public void send(Message<?> message, ScopeDescriptor scope) {
        throw new UnsupportedOperationException("Bursar sets no deadlines");
    }

    @Override
    public boolean canResolve(ScopeDescriptor scope) {
        return false;
    }
}
