package dev.bursar.governance.command;

import static dev.bursar.core.api.CommonError.AlreadyExists;
import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.MalformedRequest;
import static dev.bursar.core.api.CommonError.MultisigRequired;
import static dev.bursar.core.api.CommonError.PartyNotFound;
import static dev.bursar.core.api.CommonError.Unauthorized;
import static dev.bursar.core.command.RuleFixture.THE_ADMIN;
import static dev.bursar.governance.api.GovernanceError.AlreadyExecuted;
import static dev.bursar.governance.api.GovernanceError.InvalidThreshold;
import static dev.bursar.governance.api.GovernanceError.ProposalExpired;
import static dev.bursar.governance.api.GovernanceError.ProposalTimelockNotElapsed;
import static dev.bursar.governance.api.GovernanceError.ThresholdNotMet;
import static dev.bursar.governance.api.GovernanceError.ThresholdUnreachable;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.command.RuleFixture;
import dev.bursar.governance.api.InstallationCommand.FreezeSystem;
import dev.bursar.governance.api.InstallationEvent.SystemFrozen;
import dev.bursar.governance.api.MultisigCommand.InitMultisig;
import dev.bursar.governance.api.ProposalCommand.ApproveProposal;
import dev.bursar.governance.api.ProposalCommand.CreateProposal;
import dev.bursar.governance.api.ProposalCommand.ExecuteProposal;
import dev.bursar.governance.api.ProposalEvent.ProposalExecuted;
import dev.bursar.governance.api.ProposalId;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.stream.IntStream;
import org.axonframework.test.matchers.Matchers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ProposalTest {
    private static final long DELAY = 10;
    private static final long EXPIRY = 1_000;

    private final RuleFixture books = new RuleFixture(Proposal.class);
    private final PartyId ada = books.party("ada", 0);
    private final PartyId ben = books.party("ben", 0);
    private final PartyId cy = books.party("cy", 0);
    private final PartyId dee = books.party("dee", 0);
    private int proposals;

    @BeforeEach
    void twoOfThree() {
        books.given(THE_ADMIN, new InitMultisig(List.of(ada, ben, cy), 2, DELAY, EXPIRY));
    }

    @Test
    void itRunsOnceAfterTheDelayFromItsLastNeededApproval() {
        books.refuses(THE_ADMIN, new FreezeSystem(), MultisigRequired);
        ProposalId id = propose(cy, "freeze", "{}");
        books.when(cy, new ApproveProposal(id)).expectNoEvents();
        books.after(50).refuses(cy, new ExecuteProposal(id), ThresholdNotMet);
        books.given(ada, new ApproveProposal(id))
                .after(DELAY - 1)
                .refuses(cy, new ExecuteProposal(id), ProposalTimelockNotElapsed);

        books.after(1)
                .when(ben, new ExecuteProposal(id))
                .expectEvents(new SystemFrozen(), new ProposalExecuted(id, List.of(cy, ada), books.now()));

        books.refuses(ben, new ExecuteProposal(id), AlreadyExecuted);
    }

    @Test
    void anApprovalNeverRevivesWhenItsGiverReturns() {
        ProposalId id = propose(cy, "freeze", "{}");
        books.given(ada, new ApproveProposal(id));

        pass("remove-owner", "{'owner':'cy'}");
        books.refuses(cy, new ApproveProposal(id), Unauthorized);
        pass("add-owner", "{'owner':'cy'}");

        books.refuses(ada, new ExecuteProposal(id), ThresholdNotMet);
    }

    @Test
    void aLowerThresholdStartsTheDelayAgain() {
        ProposalId id = propose(cy, "freeze", "{}");

        pass("set-threshold", "{'threshold':1}");

        books.refuses(cy, new ExecuteProposal(id), ProposalTimelockNotElapsed);
        books.after(DELAY).when(cy, new ExecuteProposal(id)).expectSuccessfulHandlerExecution();
    }

    @Test
    void ownerRulesAreJudgedAtExecution() {
        ProposalId second = propose(ada, "remove-owner", "{'owner':'ben'}");
        books.given(ben, new ApproveProposal(second));

        pass("remove-owner", "{'owner':'cy'}");

        books.refuses(ada, new ExecuteProposal(second), ThresholdUnreachable);
        books.after(EXPIRY - DELAY).refuses(ada, new ExecuteProposal(second), ProposalExpired);
    }

    @Test
    void aSeatPassesOnlyToAPartyThatHasNone() {
        books.refuses(ada, ripe("rotate-owner", "{'oldOwner':'cy','newOwner':'ben'}"), AlreadyExists);
        books.refuses(ada, ripe("add-owner", "{'owner':'ben'}"), AlreadyExists);
        books.refuses(ada, ripe("add-owner", "{'owner':'ghost'}"), PartyNotFound);
        ProposalId id = propose(cy, "freeze", "{}");

        pass("rotate-owner", "{'oldOwner':'cy','newOwner':'dee'}");

        books.refuses(cy, new ApproveProposal(id), Unauthorized);
        books.given(dee, new ApproveProposal(id)).after(DELAY).refuses(dee, new ExecuteProposal(id), ThresholdNotMet);
    }

    @Test
    void aNewTimingHoldsForTheProposalsAfterIt() {
        books.refuses(ada, ripe("set-threshold", "{'threshold':4}"), InvalidThreshold);
        books.refuses(ada, ripe("set-multisig-timing", "{'delaySeconds':20,'expirySeconds':20}"), InvalidValue);
        pass("set-multisig-timing", "{'delaySeconds':10,'expirySeconds':30}");
        pass("set-multisig-timing", "{'delaySeconds':20,'expirySeconds':30}");

        ExecuteProposal freeze = ripe("freeze", "{}");

        books.refuses(ada, freeze, ProposalTimelockNotElapsed);
        books.after(21).refuses(cy, new ApproveProposal(freeze.id()), ProposalExpired);
    }

    @Test
    void itIsSetUpOnceWithDistinctOwnersAndATimeToExecuteIn() {
        RuleFixture fresh = new RuleFixture(Proposal.class);
        List<PartyId> many = twentyOneParties(fresh);
        List<PartyId> one = many.subList(0, 1);

        fresh.refuses(THE_ADMIN, new InitMultisig(many, 1, DELAY, EXPIRY), InvalidValue);
        fresh.refuses(THE_ADMIN, new InitMultisig(List.of(one.get(0), one.get(0)), 1, DELAY, EXPIRY), InvalidValue);
        fresh.refuses(THE_ADMIN, new InitMultisig(List.of(ada), 1, DELAY, EXPIRY), PartyNotFound);
        fresh.refuses(THE_ADMIN, new InitMultisig(one, 1, 0, EXPIRY), InvalidValue);
        fresh.refuses(THE_ADMIN, new InitMultisig(one, 1, DELAY, 90 * 86_400 + 1), InvalidValue);
        books.refuses(ada, ripe("init-multisig", "{'owners':['ada'],'threshold':1}"), AlreadyExists);
    }

    @Test
    void theExpiryMayChangeAlone() {
        pass("set-multisig-timing", "{'delaySeconds':%d,'expirySeconds':%d}".formatted(DELAY, DELAY + 1));

        ExecuteProposal freeze = ripe("freeze", "{}");

        books.after(2).refuses(ada, freeze, ProposalExpired);
    }

    @Test
    void aTwentyFirstOwnerIsRefused() {
        RuleFixture full = new RuleFixture(Proposal.class);
        List<PartyId> many = twentyOneParties(full);
        PartyId owner = many.get(0);
        ProposalId id = new ProposalId("one-more");

        full.given(THE_ADMIN, new InitMultisig(many.subList(0, 20), 1, DELAY, EXPIRY))
                .given(owner, proposal(id, "/v1/system/add-owner", "{'owner':'o21'}"))
                .after(DELAY)
                .refuses(owner, new ExecuteProposal(id), InvalidValue);
    }

    @Test
    void itsRefusalShowsTheOwnerNoBalance() {
        ProposalId id = new ProposalId("pay");
        books.given(ada, proposal(id, "/v1/parties/admin/transfer", "{'to':'ada','asset':'USD','amount':'7'}"))
                .given(ben, new ApproveProposal(id))
                .after(DELAY);

        books.when(ada, new ExecuteProposal(id))
                .expectException(
                        Matchers.<Refusal>predicate(refusal -> refusal.detail().contains("which holds less")));
    }

    @Test
    void anIdIsTakenOnce() {
        books.refuses(
                ben, new CreateProposal(propose(ada, "freeze", "{}"), "/v1/system/unfreeze", null), AlreadyExists);
    }

    @Test
    void itHoldsOneWellFormedCommand() {
        ProposalId id = new ProposalId("bad");
        for (String path : List.of("/v1/batch", "/v1/proposals", "/v1/system/freeze?dryRun=true", "/v1/nothing")) {
            books.refuses(ada, new CreateProposal(id, path, null), InvalidValue);
        }
        books.refuses(ada, new CreateProposal(id, "/v1/system/add-owner", null), MalformedRequest);
    }

    private static List<PartyId> twentyOneParties(RuleFixture fixture) {
        return IntStream.rangeClosed(1, 21)
                .mapToObj(number -> fixture.party("o" + number, 0))
                .toList();
    }

    private static CreateProposal proposal(ProposalId id, String path, String body) {
        return new CreateProposal(id, path, Json.MAPPER.readTree(body.replace('\'', '"')));
    }

    private ProposalId propose(PartyId owner, String verb, String body) {
        ProposalId id = new ProposalId("p" + ++proposals);
        books.given(owner, proposal(id, "/v1/system/" + verb, body));
        return id;
    }

    private ExecuteProposal ripe(String verb, String body) {
        ProposalId id = propose(ada, verb, body);
        books.given(ben, new ApproveProposal(id)).after(DELAY);
        return new ExecuteProposal(id);
    }

    private void pass(String verb, String body) {
        books.given(ada, ripe(verb, body));
    }
}
