package dev.bursar.party.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.Unauthorized;
import static dev.bursar.core.api.Who.AGENT;
import static dev.bursar.core.command.RuleFixture.THE_ADMIN;
import static dev.bursar.core.command.RuleFixture.USD;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.api.InstallationCommand;
import dev.bursar.governance.api.RoleCommand.GrantRole;
import dev.bursar.governance.api.RoleCommand.RevokeRole;
import dev.bursar.governance.api.RoleId;
import dev.bursar.ledger.api.LedgerCommand.Fund;
import dev.bursar.ledger.api.LedgerCommand.WithdrawFunds;
import dev.bursar.party.api.PartyCommand.IssueKey;
import dev.bursar.party.api.PartyCommand.RegisterParty;
import dev.bursar.party.api.PartyCommand.SetAgent;
import dev.bursar.party.api.PartyEvent;
import dev.bursar.party.api.PartyId;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PartyTest {
    private final RuleFixture books = new RuleFixture();
    private final PartyId agent = books.holderOf(AGENT, "agent");
    private final PartyId oda = new PartyId("oda");
    private final Command withdraw = new WithdrawFunds(oda, USD, Amount.of(1), null);

    @BeforeEach
    void theAgentHasACustomer() {
        books.given(agent, new RegisterParty(oda, null)).given(THE_ADMIN, new Fund(oda, USD, Amount.of(9), null));
    }

    @Test
    void onlyItsOwnAgentActsForAParty() {
        books.when(Caller.of(agent, oda), withdraw).expectSuccessfulHandlerExecution();
        books.refuses(Caller.of(books.holderOf(AGENT, "rival"), oda), withdraw, Unauthorized);
        books.refuses(Caller.of(THE_ADMIN, oda), withdraw, Unauthorized);
    }

    @Test
    void agencyEndsWhenClearedAndWhileThePartyHoldsARole() {
        RoleId clerk = new RoleId("clerk");
        books.given(THE_ADMIN, new GrantRole(clerk, oda)).refuses(Caller.of(agent, oda), withdraw, Unauthorized);
        books.given(THE_ADMIN, new RevokeRole(clerk, oda))
                .when(Caller.of(agent, oda), withdraw)
                .expectSuccessfulHandlerExecution();
        books.given(oda, new SetAgent(oda, null)).refuses(Caller.of(agent, oda), withdraw, Unauthorized);
    }

    @Test
    void aPartyRemovesItsAgentWhileHalted() {
        books.given(THE_ADMIN, new InstallationCommand.PauseSystem())
                .when(oda, new SetAgent(oda, null))
                .expectEvents(new PartyEvent.AgentSet(oda, null));
    }

    @Test
    void theAdminIssuesOnlyTheFirstKeyOfAPartyThatHasHadPower() {
        Command issue = new IssueKey(agent, null, null, false);
        books.given(THE_ADMIN, issue, new RevokeRole(RoleId.of(AGENT), agent));

        books.refuses(THE_ADMIN, issue, Unauthorized);
        books.when(agent, issue).expectSuccessfulHandlerExecution();
    }

    @Test
    void aPartysUnrevokedKeysAreBounded() {
        IntStream.range(0, 1000).forEach(key -> books.given(oda, new IssueKey(oda, null, null, false)));

        books.refuses(oda, new IssueKey(oda, null, null, false), InvalidValue);
        books.given(oda, new IssueKey(oda, null, null, true))
                .when(oda, new IssueKey(oda, null, null, false))
                .expectSuccessfulHandlerExecution();
    }

    @Test
    void aKeyCannotBeBornExpired() {
        books.refuses(oda, new IssueKey(oda, null, books.now(), true), InvalidValue);
    }
}
