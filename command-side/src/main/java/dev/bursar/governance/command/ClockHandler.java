package dev.bursar.governance.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.SandboxOnly;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Limits;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.StagedEvents;
import dev.bursar.governance.api.ClockEvent.ClockReset;
import dev.bursar.governance.api.InstallationCommand.AdvanceClock;
import dev.bursar.governance.api.InstallationCommand.ResetClock;
import dev.bursar.governance.api.InstallationEvent.ClockAdvanced;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

@Component
final class ClockHandler {
    /** Leaves room for the longest delay that any rule adds to now, within RFC 3339's four-digit years. */
    private static final Instant LATEST = Instant.parse("9800-01-01T00:00:00Z");

    @CommandHandler
    void handle(AdvanceClock command, InstallationIndex installation, Journal journal, Instant now) {
        require(installation.get().isSandbox(), SandboxOnly, "Only a sandbox's clock can be moved.");
        Limits.requireWithin(command.seconds(), 0, ChronoUnit.SECONDS.between(now, LATEST), InvalidValue, "seconds");
        if (command.seconds() > 0) {
            journal.record(command.id(), new ClockAdvanced(command.seconds(), now.plusSeconds(command.seconds())));
        }
    }

    @CommandHandler
    void handle(ResetClock command, BusinessClock clock, Journal journal) {
        require(!command.reason().isBlank(), InvalidValue, "%s must not be blank.", field("reason"));
        clock.fault().ifPresent(gap -> {
            StagedEvents.current().actAs(journal.caller(), gap.wallTime());
            journal.record(command.id(), new ClockReset(command.reason(), gap.logTime()));
        });
    }
}
