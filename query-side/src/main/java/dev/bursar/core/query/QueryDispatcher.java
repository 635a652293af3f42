package dev.bursar.core.query;

import dev.bursar.core.log.Reader;
import dev.bursar.core.query.table.Paging;
import java.lang.reflect.Type;
import org.axonframework.messaging.MetaData;
import org.axonframework.messaging.responsetypes.ResponseType;
import org.axonframework.queryhandling.GenericQueryMessage;
import org.axonframework.queryhandling.QueryBus;
import org.axonframework.queryhandling.QueryResponseMessage;

/** Runs one query through Axon, on the calling thread. */
final class QueryDispatcher {
    private final QueryBus bus;

    QueryDispatcher(QueryBus bus) {
        this.bus = bus;
    }

    Object run(Object query, Reader reader, Paging paging, Views views) {
        MetaData context = MetaDataByType.with(Reader.class, reader)
                .and(Views.class.getName(), views)
                .and(Paging.class.getName(), paging);
        QueryResponseMessage<Object> response = bus.query(
                        new GenericQueryMessage<>(query, new AnyAnswer()).withMetaData(context))
                .join();
        if (response.isExceptional()) {
            Throwable failure = response.exceptionResult();
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
        return response.getPayload();
    }

    /** Each query has one handler, so its answer's type need not choose between them. */
    private record AnyAnswer() implements ResponseType<Object> {
        @Override
        public boolean matches(Type answer) {
            return true;
        }

        @Override
        public Class<Object> responseMessagePayloadType() {
            return Object.class;
        }

        @Override
        public Class<?> getExpectedResponseType() {
            return Object.class;
        }
    }
}
