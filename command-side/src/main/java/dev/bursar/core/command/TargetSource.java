package dev.bursar.core.command;

import dev.bursar.core.api.Command;
import org.axonframework.commandhandling.CommandMessage;
import org.axonframework.modelling.command.CommandTargetResolver;
import org.axonframework.modelling.command.VersionedAggregateIdentifier;

/** Routes a command to the aggregate whose events have its target's source. */
public final class TargetSource implements CommandTargetResolver {
    @Override
    public VersionedAggregateIdentifier resolveTarget(CommandMessage<?> message) {
        return new VersionedAggregateIdentifier(
                ((Command) message.getPayload()).id().source(), null);
    }
}
