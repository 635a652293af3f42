package dev.bursar.core.command;

import static dev.bursar.core.command.RuleContext.BEANS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Who;
import dev.bursar.core.catalog.CommandCatalog;
import dev.bursar.core.command.index.Workspace;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.api.InstallationCommand.AdvanceClock;
import dev.bursar.governance.api.RoleCommand.GrantRole;
import dev.bursar.governance.api.RoleId;
import dev.bursar.governance.command.Authority;
import dev.bursar.governance.command.BusinessClock;
import dev.bursar.governance.command.Genesis;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.LedgerCommand.Fund;
import dev.bursar.ledger.api.LedgerCommand.RegisterAsset;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.command.Ledger;
import dev.bursar.party.api.PartyCommand.RegisterParty;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.GenericEventMessage;
import org.axonframework.messaging.annotation.ParameterResolverFactory;
import org.axonframework.modelling.command.inspection.AnnotatedAggregateMetaModelFactory;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.axonframework.test.aggregate.ResultValidator;
import org.axonframework.test.matchers.Matchers;

/**
 * Axon's fixture on one aggregate, with the authority and the indexes around it, in a sandbox that has the asset USD.
 * Commands that the aggregate does not handle go on to the other products. After each command it checks that every
 * aggregate equals its replay and survives a snapshot.
 */
public final class RuleFixture {
    public static final PartyId THE_ADMIN = Genesis.FIRST_ADMIN;
    public static final AssetId USD = new AssetId("USD");

    private final Workspace workspace = Workspace.caching(1 << 20, 100);
    private final AggregateTestFixture<?> axon;

    /** For rules that are decided on indexes alone. The base's one aggregate is at hand, as a proposal may run them. */
    public RuleFixture() {
        this(BEANS.getType("proposal"));
    }

    public <T> RuleFixture(Class<T> aggregate) {
        axon = fixtureOn(aggregate);
        workspace.run(() -> BEANS.getBean(Genesis.class).begin(true, () -> "key"));
        given(THE_ADMIN, new RegisterAsset(USD, 2));
    }

    /** Registers a party and gives it this much USD. */
    public PartyId party(String name, long funds) {
        PartyId party = new PartyId(name);
        given(THE_ADMIN, new RegisterParty(party, null));
        if (funds > 0) {
            given(THE_ADMIN, new Fund(party, USD, Amount.of(funds), null));
        }
        return party;
    }

    public PartyId holderOf(Who role, String name) {
        PartyId party = party(name, 0);
        given(THE_ADMIN, new GrantRole(RoleId.of(role), party));
        return party;
    }

    public RuleFixture given(PartyId sender, Command... commands) {
        for (Command command : commands) {
            when(sender, command).expectSuccessfulHandlerExecution();
        }
        return this;
    }

    public RuleFixture after(long seconds) {
        return given(THE_ADMIN, new AdvanceClock(seconds));
    }

    public ResultValidator<?> when(PartyId sender, Command command) {
        return when(Caller.of(sender), command);
    }

    public ResultValidator<?> when(Caller caller, Command command) {
        return workspace.call(() -> send(caller, command));
    }

    private ResultValidator<?> send(Caller caller, Command command) {
        StagedEvents.current().actAs(caller, now());
        int mark = workspace.undo().mark();
        ResultValidator<?> result = axon.givenNoPriorActivity().when(command);
        try {
            result.expectSuccessfulHandlerExecution();
        } catch (AssertionError refused) {
            workspace.undo().undoTo(mark);
        }
        BEANS.getBean(Aggregates.class).endGroup();
        assertThat(BEANS.getBean(Aggregates.class).differingFromReplay()).isEmpty();
        return result;
    }

    /** Sends a command that must be refused with this code. */
    public void refuses(PartyId sender, Command command, ErrorCode code) {
        refuses(Caller.of(sender), command, code);
    }

    public void refuses(Caller caller, Command command, ErrorCode code) {
        when(caller, command)
                .expectException(Refusal.class)
                .expectExceptionMessage(code.name())
                .expectEventsMatching(Matchers.noEvents());
    }

    public long position() {
        return workspace.call(() -> StagedEvents.current().position());
    }

    public Instant now() {
        return workspace.call(BEANS.getBean(BusinessClock.class)::now);
    }

    public Amount balance(Account account) {
        return workspace.call(() -> BEANS.getBean(Ledger.class).balance(account, USD));
    }

    public static CommandCatalog commands() {
        return BEANS.getBean(CommandCatalog.class);
    }

    public static List<Posting> usd(Account from, Account to, long amount) {
        return Posting.of(from, to, USD, Amount.of(amount));
    }

    private static <T> AggregateTestFixture<T> fixtureOn(Class<T> aggregate) {
        ParameterResolverFactory parameters = BEANS.getBean(ParameterResolverFactory.class);
        AggregateTestFixture<T> fixture = new AggregateTestFixture<>(aggregate);
        fixture.registerParameterResolverFactory(parameters)
                .registerRepository(new JournaledRepository<>(
                        BEANS.getBean(Aggregates.class), BEANS.getBean(Sources.class), aggregate))
                .registerCommandTargetResolver(new TargetSource())
                .registerCommandHandlerInterceptor(BEANS.getBean(Authority.class))
                .registerCommandHandlerInterceptor((unitOfWork, handler) -> {
                    StagedEvents staged = StagedEvents.current();
                    long before = staged.position();
                    Object result = handler.proceed();
                    staged.seal();
                    staged.sealedAfter(before)
                            .forEach(event ->
                                    fixture.getEventBus().publish(GenericEventMessage.asEventMessage(event.data())));
                    return result;
                });
        Set<Class<?>> own = AnnotatedAggregateMetaModelFactory.inspectAggregate(aggregate, parameters)
                .commandHandlers(aggregate)
                .map(handler -> handler.payloadType())
                .collect(Collectors.toSet());
        commands().all().stream()
                .filter(route -> !own.contains(route.type()))
                .forEach(route -> fixture.registerCommandHandler(route.type(), message -> {
                    StagedEvents staged = StagedEvents.current();
                    return BEANS.getBean(Dispatcher.class)
                            .run((Command) message.getPayload(), staged.caller(), staged.now());
                }));
        return fixture;
    }
}
