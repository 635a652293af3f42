package dev.bursar.core.query.projection;

import dev.bursar.core.api.Event;
import dev.bursar.core.log.LoggedEvent;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.MetaDataByType;
import java.util.List;
import java.util.function.Function;
import org.axonframework.eventhandling.EventHandlerInvoker;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.eventhandling.GenericEventMessage;
import org.axonframework.eventhandling.MultiEventHandlerInvoker;
import org.axonframework.eventhandling.Segment;

/**
 * Hands a slice's events to the handlers one by one. They pass the processor as one message, since its unit of work and
 * its questions about each message would cost more than most handlers do.
 */
final class SliceInvoker implements EventHandlerInvoker {
    record Events(List<LoggedEvent> inOrder) {}

    private final List<EventHandlerInvoker> handlers;
    private final Function<LoggedEvent, Event> payload;

    SliceInvoker(MultiEventHandlerInvoker handlers, Function<LoggedEvent, Event> payload) {
        this.handlers = handlers.delegates();
        this.payload = payload;
    }

    /** The stream has left out what no handler wants. */
    @Override
    public boolean canHandle(EventMessage<?> message, Segment segment) {
        return true;
    }

    @Override
    public void handle(EventMessage<?> message, Segment segment) throws Exception {
        if (message.getPayload() instanceof Events events) {
            for (LoggedEvent event : events.inOrder()) {
                invoke(messageOf(event), segment);
            }
        } else {
            invoke(message, segment);
        }
    }

    private EventMessage<Event> messageOf(LoggedEvent event) {
        Stamp stamp = event.stamp();
        return new GenericEventMessage<>(
                Long.toString(stamp.position()),
                payload.apply(event),
                MetaDataByType.with(Stamp.class, stamp),
                stamp.time());
    }

    private void invoke(EventMessage<?> message, Segment segment) throws Exception {
        for (EventHandlerInvoker handler : handlers) {
            handler.handle(message, segment);
        }
    }
}
