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
 * Hands a slice's events to the projections one by one. They pass the processor as one message, since its unit of work
 * and its questions about each message would cost more than most handlers do.
 */
final class SliceInvoker implements EventHandlerInvoker {
    /** A slice that is read as it is handled, so that little of it is in memory at once. A retry reads the log again. */
    interface Unread {
        /** Hands over the slice's events, and then its {@link Checkpoint}. */
        void feed(Handlers handlers) throws Exception;
    }

    interface Handlers {
        void on(LoggedEvent event) throws Exception;

        void onSignal(Record signal) throws Exception;
    }

    private final List<EventHandlerInvoker> projections;
    private final EventHandlerInvoker tracker;
    private final Function<LoggedEvent, Event> payload;

    SliceInvoker(EventHandlerInvoker projections, EventHandlerInvoker tracker, Function<LoggedEvent, Event> payload) {
        // Axon wraps a group's invoker in one that would ask it about each message before handing it over.
        this.projections = new MultiEventHandlerInvoker(projections).delegates();
        this.tracker = tracker;
        this.payload = payload;
    }

    /** The stream has left out what no handler wants. */
    @Override
    public boolean canHandle(EventMessage<?> message, Segment segment) {
        return true;
    }

    @Override
    public void handle(EventMessage<?> message, Segment segment) throws Exception {
        Handlers handlers = new Handlers() {
            @Override
            public void on(LoggedEvent event) throws Exception {
                project(messageOf(event), segment);
            }

            @Override
            public void onSignal(Record signal) throws Exception {
                EventMessage<Record> wrapped = new GenericEventMessage<>(signal);
                project(wrapped, segment);
                tracker.handle(wrapped, segment);
            }
        };
        if (message.getPayload() instanceof Unread slice) {
            slice.feed(handlers);
        } else {
            handlers.onSignal((Record) message.getPayload());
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

    private void project(EventMessage<?> message, Segment segment) throws Exception {
        for (EventHandlerInvoker projection : projections) {
            projection.handle(message, segment);
        }
    }
}
