package dev.bursar.core.command;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Command;
import dev.bursar.core.log.Caller;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicReference;
import org.axonframework.commandhandling.CommandBus;
import org.axonframework.commandhandling.CommandResultMessage;
import org.axonframework.commandhandling.GenericCommandMessage;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Runs one command through Axon, on the calling thread. A handler may use it to run another command within its own. */
@Component
public final class Dispatcher {
    private final CommandBus bus;

    public Dispatcher(CommandBus bus) {
        this.bus = bus;
    }

    /** Returns the handler's result or throws what it threw. Undoing a refused command is up to the caller. */
    public @Nullable Object run(Command command, Caller caller, Instant now) {
        StagedEvents staged = StagedEvents.current();
        Caller outer = staged.caller();
        staged.actAs(caller, now);
        AtomicReference<CommandResultMessage<?>> answer = new AtomicReference<>();
        bus.dispatch(GenericCommandMessage.asCommandMessage(command), (message, result) -> answer.set(result));
        staged.actAs(outer, now);

        CommandResultMessage<?> result = requireNonNull(answer.get());
        if (result.isExceptional()) {
            Throwable failure = result.exceptionResult();
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
        return result.getPayload();
    }
}
