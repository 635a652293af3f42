package dev.bursar.core.command;

import dev.bursar.core.log.Caller;
import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import java.time.Instant;
import java.util.function.Supplier;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.messaging.Message;
import org.axonframework.messaging.Scope;
import org.axonframework.messaging.annotation.ParameterResolver;
import org.axonframework.messaging.annotation.ParameterResolverFactory;
import org.axonframework.spring.stereotype.Aggregate;
import org.jspecify.annotations.Nullable;

/** What a command handler may take besides beans: the caller, the time that is now, and its aggregate's root. */
public final class HandlerParameters implements ParameterResolverFactory {
    @Override
    public @Nullable ParameterResolver<?> createInstance(Executable handler, Parameter[] parameters, int index) {
        Class<?> type = parameters[index].getType();
        if (!handler.isAnnotationPresent(CommandHandler.class)) {
            return null;
        } else if (type == Caller.class) {
            return new Supplied(() -> StagedEvents.current().caller());
        } else if (type == Instant.class) {
            return new Supplied(() -> StagedEvents.current().now());
        }
        return type.isAnnotationPresent(Aggregate.class)
                ? new Supplied(
                        () -> Scope.<JournaledAggregate<?>>getCurrentScope().getAggregateRoot())
                : null;
    }

    private record Supplied(Supplier<?> value) implements ParameterResolver<Object> {
        @Override
        public Object resolveParameterValue(Message<?> message) {
            return value.get();
        }

        @Override
        public boolean matches(Message<?> message) {
            return true;
        }
    }
}
