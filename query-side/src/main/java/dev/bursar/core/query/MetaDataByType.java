package dev.bursar.core.query;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import java.util.Set;
import org.axonframework.messaging.Message;
import org.axonframework.messaging.MetaData;
import org.axonframework.messaging.annotation.ParameterResolver;
import org.axonframework.messaging.annotation.ParameterResolverFactory;
import org.jspecify.annotations.Nullable;

/** Lets a handler take what travels with its message as a plain parameter. */
public record MetaDataByType(Set<Class<?>> types) implements ParameterResolverFactory {

    public static MetaData with(Class<?> type, Object value) {
        return MetaData.with(type.getName(), value);
    }

    @Override
    public @Nullable ParameterResolver<?> createInstance(Executable handler, Parameter[] parameters, int index) {
        Class<?> type = parameters[index].getType();
        return types.contains(type) ? new Value(type.getName()) : null;
    }

    private record Value(String key) implements ParameterResolver<Object> {
        @Override
        public Object resolveParameterValue(Message<?> message) {
            return requireNonNull(message.getMetaData().get(key));
        }

        @Override
        public boolean matches(Message<?> message) {
            return true;
        }
    }
}
