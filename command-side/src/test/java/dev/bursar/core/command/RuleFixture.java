package dev.bursar.core.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Who;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.MemoryRows;
import dev.bursar.core.command.writer.Products;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.api.InstallationCommand.AdvanceClock;
import dev.bursar.governance.api.RoleCommand.GrantRole;
import dev.bursar.governance.api.RoleId;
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
import dev.bursar.webhook.api.Destinations;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.axonframework.eventhandling.GenericEventMessage;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.axonframework.test.aggregate.ResultValidator;
import org.axonframework.test.matchers.Matchers;

/**
 * Axon's fixture with every product, the authority and the indexes on its command bus, in a sandbox that has the
 * asset USD. After each command it checks that every aggregate equals its replay and survives a snapshot.
 */
public final class RuleFixture {
    public static final PartyId THE_ADMIN = Genesis.FIRST_ADMIN;
    public static final AssetId USD = new AssetId("USD");

    /** The fixture wants one type of aggregate, while a command may involve several. They come with the assembly. */
    static final class Placeholder {
        @AggregateIdentifier
        String id;
    }

    private final AggregateTestFixture<Placeholder> axon = new AggregateTestFixture<>(Placeholder.class);
    private final Assembly state = Products.assemble(
            axon.getCommandBus(),
            Indexes.cached(new MemoryRows(), 1 << 20),
            (source, after, action) -> {},
            Clock.systemUTC(),
            100,
            Destinations.PUBLIC_ONLY);

    public RuleFixture() {
        Genesis.begin(state, true, () -> "key");
        state.add((Indexer) (event, stamp) -> axon.getEventBus().publish(GenericEventMessage.asEventMessage(event)));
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
        state.journal().actAs(caller, now());
        int mark = state.indexes().undo().mark();
        ResultValidator<?> result = axon.givenNoPriorActivity().when(command);
        try {
            result.expectSuccessfulHandlerExecution();
        } catch (AssertionError refused) {
            state.indexes().undo().undoTo(mark);
        }
        state.aggregates().endGroup();
        assertThat(state.aggregates().differingFromReplay()).isEmpty();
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

    public Instant now() {
        return state.get(BusinessClock.class).now();
    }

    public Amount balance(Account account) {
        return state.get(Ledger.class).balance(account, USD);
    }

    public static List<Posting> usd(Account from, Account to, long amount) {
        return Posting.of(from, to, USD, Amount.of(amount));
    }
}
