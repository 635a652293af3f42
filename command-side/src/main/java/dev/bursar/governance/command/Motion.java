package dev.bursar.governance.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Id;
import dev.bursar.core.api.Personal;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Binder;
import dev.bursar.core.catalog.CommandCatalog;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.catalog.ParsedCommand;
import dev.bursar.core.catalog.Routes;
import dev.bursar.core.command.Dispatcher;
import dev.bursar.core.command.Unchanged;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.api.ProposalCommand;
import dev.bursar.governance.api.ProposalId;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The command that a proposal holds, as it was written. It is read afresh, as the admin's, when it is run. */
record Motion(String path, @Personal JsonNode body) {
    void requireRunnable(PartyId admin, CommandCatalog commands) {
        parse(admin, commands);
    }

    /** Answers as the command would, had the admin sent it. */
    @Nullable
    Object run(ProposalId proposal, PartyId admin, Instant now, Dispatcher dispatcher, CommandCatalog commands) {
        Command command = parse(admin, commands);
        try {
            Object result = dispatcher.run(command, new Caller(admin, null, proposal.value()), now);
            return result instanceof Unchanged ? null : result;
        } catch (Refusal refusal) {
            throw commands.routeOf(command.getClass()).product().numbered(refusal);
        }
    }

    private Command parse(PartyId admin, CommandCatalog commands) {
        Routes.Match<CommandRoute> match = commands.find(path);
        if (match == null || (match.id() != null && !Id.isWellFormed(match.id()))) {
            throw new Refusal(
                    InvalidValue,
                    "%s must be the route of one command, with no query string, but is %s.",
                    field("path"),
                    Binder.quote(path));
        }
        require(
                !ProposalCommand.class.isAssignableFrom(match.route().type()),
                InvalidValue,
                "%s may not be under /v1/proposals.",
                field("path"));
        return ParsedCommand.of(match, body, admin).command();
    }
}
