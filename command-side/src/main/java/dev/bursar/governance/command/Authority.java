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
import dev.bursar.core.api.Who;
import dev.bursar.core.catalog.CommandCatalog;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.command.Assembly;
import dev.bursar.core.command.Sources;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.log.Caller;
import dev.bursar.party.api.PartyId;
import java.util.Arrays;
import java.util.List;
import org.axonframework.commandhandling.CommandMessage;
import org.axonframework.messaging.InterceptorChain;
import org.axonframework.messaging.MessageHandlerInterceptor;
import org.axonframework.messaging.unitofwork.UnitOfWork;

/** The checks that come before every command's own rules, decided from what the catalog declares. */
public final class Authority implements MessageHandlerInterceptor<CommandMessage<?>>, LookAhead {
    private final Assembly assembly;
    private final Access access;
    private final Sources sources;

    public Authority(Assembly assembly, Access access) {
        this.assembly = assembly;
        this.access = access;
        this.sources = assembly.get(Sources.class);
    }

    @Override
    public Object handle(UnitOfWork<? extends CommandMessage<?>> unitOfWork, InterceptorChain handler)
            throws Exception {
        Command command = (Command) unitOfWork.getMessage().getPayload();
        CommandRoute route = CommandCatalog.routeOf(command);
        Caller caller = assembly.journal().caller();

        access.installation().requireLetsRun(route.post().whenHalted());
        if (!route.creates()) {
            sources.requireExists(command.id());
        }
        boolean qualified =
                caller.is(PartyId.SYSTEM) ? route.post().swept() : qualifies(route.post(), caller.party(), command);
        require(
                caller.via() == null || !route.post().inPerson(),
                Unauthorized,
                "No agent may send this for %s.",
                caller.party());
        access.requireAgency(caller);
        if (!qualified) {
            requireAdmin(route, command, caller);
        }
        return handler.proceed();
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (caller.via() != null) {
            access.expectCustomer(caller.party());
        }
    }

    /** A caller with no other ground must be the admin, whose power a multisig holds if there is one. */
    private void requireAdmin(CommandRoute route, Command command, Caller caller) {
        if (!route.isOpenToAdmin() || !access.isAdmin(caller.party())) {
            throw lacksRight(route, command, caller.party());
        }
        if (caller.proposal() == null && !route.post().sparesMultisig()) {
            access.requireNoMultisig();
        }
    }

    private Refusal lacksRight(CommandRoute route, Command command, PartyId party) {
        if (route.post().relations().length > 0 || !List.of(route.post().who()).equals(List.of(ADMIN))) {
            ErrorCode code = command instanceof NamesItsRefusal own ? own.withoutRight() : Unauthorized;
            return new Refusal(code, "%s may not send this. It is open to: %s.", party, route.whoInWords());
        }
        access.installation().office().requireAdmin();
        return new Refusal(NotAdmin, "Only the admin may send this, and %s is not the admin.", party);
    }

    /** Whether the party has this ground without being the admin. */
    private boolean qualifies(Post post, PartyId party, Command command) {
        return Arrays.stream(post.relations())
                        .anyMatch(relation -> assembly.relationsOf(command.id()).holds(relation, party, command))
                || Arrays.stream(post.who())
                        .anyMatch(who -> who == Who.ANYONE || (who.role() != null && access.holds(who, party)));
    }
}
