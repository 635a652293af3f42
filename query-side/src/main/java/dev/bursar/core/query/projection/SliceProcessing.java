package dev.bursar.core.query.projection;

import dev.bursar.core.query.QuerySide;
import java.util.concurrent.TimeUnit;
import org.axonframework.config.Configurer;
import org.axonframework.config.ConfigurerModule;
import org.axonframework.eventhandling.PropagatingErrorHandler;
import org.axonframework.eventhandling.async.SequentialPolicy;

/** Has Axon run each processing group on its read model's {@link Projector}, in order, and never skip a failed event. */
public record SliceProcessing(QuerySide queries) implements ConfigurerModule {
    @Override
    public void configureModule(Configurer axon) {
        axon.configureLifecyclePhaseTimeout(Processors.LONGEST_STOP_SECONDS, TimeUnit.SECONDS)
                .eventProcessing()
                .registerDefaultSequencingPolicy(any -> new SequentialPolicy())
                .registerDefaultListenerInvocationErrorHandler(any -> PropagatingErrorHandler.instance())
                .registerEventProcessorFactory((group, any, projections) -> queries.processorOf(group, projections));
    }
}
