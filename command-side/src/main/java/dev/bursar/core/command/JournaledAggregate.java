package dev.bursar.core.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.log.Stamp;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.eventhandling.GenericDomainEventMessage;
import org.axonframework.eventsourcing.EventSourcedAggregate;
import org.axonframework.eventsourcing.NoSnapshotTriggerDefinition;
import org.axonframework.eventsourcing.eventstore.DomainEventStream;
import org.axonframework.messaging.MetaData;
import org.axonframework.messaging.annotation.MessageHandlerInvocationException;

/** An Axon aggregate whose events go to the journal, and go there before they change it. */
final class JournaledAggregate<T> extends EventSourcedAggregate<T> {
    private final String source;
    private final Aggregates.Kind<T> kind;
    private final Journal journal;
    private final Runnable onChange;
    private long eventsSinceSnapshot;

    JournaledAggregate(String source, T root, Aggregates.Kind<T> kind, Journal journal, Runnable onChange) {
        super(root, kind.model(), null, NoSnapshotTriggerDefinition.TRIGGER);
        this.kind = kind;
        this.source = source;
        this.journal = journal;
        this.onChange = onChange;
    }

    Aggregates.Kind<T> kind() {
        return kind;
    }

    void replay(Event event, Stamp stamp) {
        initializeState(DomainEventStream.of(new GenericDomainEventMessage<>(type(), source, stamp.position(), event)));
    }

    boolean hasEventsSinceSnapshot(long count) {
        return eventsSinceSnapshot >= count;
    }

    void snapshotTo(Snapshots snapshots) {
        snapshots.take(source, getAggregateRoot(), journal.position());
        eventsSinceSnapshot = 0;
    }

    @Override
    protected <P> EventMessage<P> createMessage(P payload, MetaData metaData) {
        // One writer needs no version per aggregate, so the log's position serves as the sequence number.
        return new GenericDomainEventMessage<>(type(), source, journal.position() + 1, payload, metaData);
    }

    @Override
    protected void publish(EventMessage<?> message) {
        if (getIsLive()) {
            // An overdraft is refused here, with the aggregate still untouched, so that it costs no replay.
            journal.record(source, (Event) message.getPayload());
            onChange.run();
        }
        eventsSinceSnapshot++;
        try {
            super.publish(message);
        } catch (MessageHandlerInvocationException wrapped) {
            // Axon wraps what an event-sourcing handler throws, which would turn an overflow into a fault.
            throw getIsLive() && wrapped.getCause() instanceof Refusal refusal ? refusal : wrapped;
        }
    }
}
