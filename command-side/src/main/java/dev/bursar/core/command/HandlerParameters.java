package dev.bursar.core.command;

import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.messaging.Message;
import org.axonframework.messaging.annotation.ParameterResolver;
import org.axonframework.messaging.annotation.ParameterResolverFactory;
import org.jspecify.annotations.Nullable;

/** What a command handler may ask for by type, after its command. */
final class HandlerParameters implements ParameterResolverFactory {
    private final Map<Class<?>, Supplier<?>> byType = new HashMap<>();

    void provide(Class<?> type, Supplier<?> value) {
        byType.put(type, value);
    }

    @Override
    public @Nullable ParameterResolver<?> createInstance(Executable handler, Parameter[] parameters, int index) {
        // An event-sourcing handler gets none of these: replay must not read a clock or an index.
        Supplier<?> value = handler.isAnnotationPresent(EventSourcingHandler.class)
                ? null
                : byType.get(parameters[index].getType());
        return value == null ? null : new Supplied(value);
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
