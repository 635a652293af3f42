package dev.bursar.governance.query;

import static dev.bursar.core.query.QueryFixture.ADA;
import static dev.bursar.core.query.QueryFixture.ADMIN;
import static dev.bursar.core.query.QueryFixture.BEN;
import static dev.bursar.core.query.QueryFixture.EVE;
import static dev.bursar.core.query.QueryFixture.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.api.SystemId;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.query.QueryFixture;
import dev.bursar.governance.api.InstallationEvent.SystemInitialized;
import dev.bursar.governance.api.MultisigEvent.MultisigInitialized;
import dev.bursar.governance.api.MultisigQuery.ListProposals;
import dev.bursar.governance.api.ProposalEvent.ProposalCreated;
import dev.bursar.governance.api.ProposalEvent.ProposalExecuted;
import dev.bursar.governance.api.ProposalId;
import dev.bursar.governance.api.ProposalStatus;
import dev.bursar.governance.api.ProposalView;
import dev.bursar.governance.api.RoleEvent.RoleGranted;
import dev.bursar.governance.api.RoleEvent.RoleRevoked;
import dev.bursar.governance.api.RoleId;
import dev.bursar.governance.api.RoleMember;
import dev.bursar.governance.api.RoleQuery.ListRoleMembers;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.api.PartyQuery.GetMe;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class GovernanceProjectionTest {
    @RegisterExtension
    final QueryFixture side = new QueryFixture();

    @Test
    void theLastMemberOfARoleMovesIntoTheGap() {
        RoleId role = new RoleId("oracle");
        side.given(
                ADMIN,
                role,
                new RoleGranted(role, ADA),
                new RoleGranted(role, BEN),
                new RoleGranted(role, EVE),
                new RoleRevoked(role, ADA));

        assertThat(side.list(ADA, new ListRoleMembers(role)))
                .containsExactly(new RoleMember(BEN, 1L), new RoleMember(EVE, 0L));
        assertThat(side.ask(BEN, new GetMe()).roles()).containsExactly(role);
        assertThat(side.ask(ADA, new GetMe()).roles()).isEmpty();
    }

    @Test
    void proposalsAreListedByTheirStatusNowAndOnlyToOwners() {
        side.given(
                ADMIN,
                SystemId.INSTANCE,
                new SystemInitialized(ADMIN, true),
                new MultisigInitialized(List.of(ADA), 1, 0, 60));
        ProposalId open = propose("open", NOW.plusSeconds(1));
        ProposalId expired = propose("expired", NOW);
        ProposalId executed = propose("executed", NOW);
        side.given(ADA, executed, new ProposalExecuted(executed, List.of(ADA), NOW));

        assertThat(proposals(ADA, null)).containsExactly(open, expired, executed);
        assertThat(proposals(ADA, ProposalStatus.Open)).containsExactly(open);
        assertThat(proposals(ADA, ProposalStatus.Expired)).containsExactly(expired);
        assertThat(proposals(ADA, ProposalStatus.Executed)).containsExactly(executed);
        assertThat(proposals(BEN, null)).isEmpty();
    }

    private ProposalId propose(String name, Instant expiresAt) {
        ProposalId id = new ProposalId(name);
        side.given(
                ADA,
                id,
                new ProposalCreated(id, ADA, "/v1/system/pause", Json.MAPPER.createObjectNode(), expiresAt, 0));
        return id;
    }

    private List<ProposalId> proposals(PartyId reader, ProposalStatus status) {
        return side.list(reader, new ListProposals(status)).stream()
                .map(ProposalView::id)
                .toList();
    }
}
