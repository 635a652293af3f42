package dev.bursar.governance.command;

import static dev.bursar.core.api.CommonError.NotAdmin;
import static dev.bursar.core.api.CommonError.Unauthorized;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.core.api.Who.ADMIN;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.NamesItsRefusal;
import dev.bursar.core.api.Post;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Target;
import dev.bursar.core.api.Who;
import dev.bursar.core.catalog.CommandCatalog;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.command.Relationships;
import dev.bursar.core.command.Sources;
import dev.bursar.core.command.StagedEvents;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.api.InstallationCommand.ResetClock;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.ScopeGuard;
import dev.bursar.party.command.Suspensions;
import java.util.Arrays;
import java.util.List;
import org.axonframework.commandhandling.CommandMessage;
import org.axonframework.messaging.InterceptorChain;
import org.axonframework.messaging.MessageHandlerInterceptor;
import org.axonframework.messaging.unitofwork.UnitOfWork;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The checks that come before every command's own rules, decided from what the catalog declares. */
@Component
public final class Authority implements MessageHandlerInterceptor<CommandMessage<?>>, LookAhead {
    private final CommandCatalog commands;
    private final Access access;
    private final ScopeGuard scopes;
    private final Sources sources;
    private final Relationships relationships;
    private final BusinessClock clock;
    private final Suspensions suspensions;

    Authority(
            CommandCatalog commands,
            Access access,
            Sources sources,
            Relationships relationships,
            BusinessClock clock,
            ScopeGuard scopes,
            Suspensions suspensions) {
        this.commands = commands;
        this.access = access;
        this.scopes = scopes;
        this.sources = sources;
        this.relationships = relationships;
        this.clock = clock;
        this.suspensions = suspensions;
    }

    @Override
    public Object handle(UnitOfWork<? extends CommandMessage<?>> unitOfWork, InterceptorChain handler)
            throws Exception {
        Command command = (Command) unitOfWork.getMessage().getPayload();
        Caller caller = StagedEvents.current().caller();
        if (caller.proposal() != null) {
            scopes.requireMayExecute(command);
        }
        check(caller, commands.routeOf(command.getClass()), command.id(), command);
        return handler.proceed();
    }

    /** Refuses unless the caller may send this kind of command to the target. No handler runs. */
    public void requireMay(Caller caller, Class<? extends Command> command, Target target) {
        check(caller, commands.routeOf(command), target, null);
    }

    @Override
    public void expect(Command command, Caller caller) {
        suspensions.expect(caller.party());
        if (caller.via() != null) {
            access.expectCustomer(caller.party());
        }
    }

    private void check(Caller caller, CommandRoute route, Target target, @Nullable Command command) {
        Post post = route.post();
        requireNotSuspended(caller, post);
        if (route.type() != ResetClock.class) {
            clock.fault().ifPresent(gap -> {
                throw gap.refusal();
            });
        }
        access.installation().requireLetsRun(post.whenHalted());
        if (!route.creates()) {
            sources.requireExists(target);
        }
        boolean qualified = caller.is(PartyId.SYSTEM) ? post.swept() : qualifies(post, caller.party(), target, command);
        require(
                caller.via() == null || !post.inPerson(),
                Unauthorized,
                "No agent may send this for %s.",
                caller.party());
        access.requireAgency(caller);
        if (!qualified) {
            requireAdmin(route, command, caller);
        }
    }

    private void requireNotSuspended(Caller caller, Post post) {
        if (caller.via() != null) {
            suspensions.requireInGoodStanding(caller.via());
        }
        if (!post.whileSuspended() && suspensions.includes(caller.party())) {
            // Only the party's own agent learns of it.
            access.requireAgency(caller);
            suspensions.requireInGoodStanding(caller.party());
        }
    }

    /** Whether the party has a ground besides being the admin. */
    private boolean qualifies(Post post, PartyId party, Target target, @Nullable Command command) {
        for (String relation : post.relations()) {
            if (relationships.holds(relation, party, target, command)) {
                return true;
            }
        }
        return Arrays.stream(post.who())
                .anyMatch(who -> who == Who.ANYONE || (who.role() != null && access.holds(who, party)));
    }

    /** A caller with no other ground must be the admin, whose power a multisig holds if there is one. */
    private void requireAdmin(CommandRoute route, @Nullable Command command, Caller caller) {
        if (!route.isOpenToAdmin() || !access.isAdmin(caller.party())) {
            throw lacksRight(route, command, caller.party());
        }
        if (caller.proposal() == null && !route.post().sparesMultisig()) {
            access.requireNoMultisig();
        }
    }

    private Refusal lacksRight(CommandRoute route, @Nullable Command command, PartyId party) {
        if (route.post().relations().length > 0 || !List.of(route.post().who()).equals(List.of(ADMIN))) {
            ErrorCode code = command instanceof NamesItsRefusal own ? own.withoutRight() : Unauthorized;
            return new Refusal(code, "%s may not send this. It is open to: %s.", party, route.whoInWords());
        }
        access.installation().office().requireAdmin();
        return new Refusal(NotAdmin, "Only the admin may send this, and %s is not the admin.", party);
    }
}
