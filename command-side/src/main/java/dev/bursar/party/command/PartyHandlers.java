package dev.bursar.party.command;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.KeyNotFound;
import static dev.bursar.core.api.CommonError.Unauthorized;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.core.api.Who.AGENT;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.CaselessIds;
import dev.bursar.core.command.Journal;
import dev.bursar.core.command.Relations;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.api.RoleId;
import dev.bursar.governance.command.Roles;
import dev.bursar.party.api.IssuedKey;
import dev.bursar.party.api.KeyId;
import dev.bursar.party.api.PartyCommand.IssueKey;
import dev.bursar.party.api.PartyCommand.ReassignCustomers;
import dev.bursar.party.api.PartyCommand.RegisterParty;
import dev.bursar.party.api.PartyCommand.RevokeKey;
import dev.bursar.party.api.PartyCommand.SetAgent;
import dev.bursar.party.api.PartyCommand.SetName;
import dev.bursar.party.api.PartyEvent.AgentSet;
import dev.bursar.party.api.PartyEvent.KeyRevoked;
import dev.bursar.party.api.PartyEvent.PartyRegistered;
import dev.bursar.party.api.PartyEvent.PartyRenamed;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.api.PartyRelation;
import dev.bursar.party.api.Reassignment;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.axonframework.commandhandling.CommandHandler;
import org.springframework.stereotype.Component;

@Component
final class PartyHandlers implements Relations<PartyId> {
    private static final int MOST_KEYS = 1_000;
    private static final int MOST_REASSIGNED = 10_000;

    private final Journal journal;
    private final Parties parties;
    private final Roles roles;

    PartyHandlers(Journal journal, Parties parties, Roles roles) {
        this.journal = journal;
        this.parties = parties;
        this.roles = roles;
    }

    @CommandHandler
    void handle(RegisterParty command, Caller registrar, CaselessIds ids) {
        ids.requireFree(command.id());
        journal.record(command.id(), new PartyRegistered(command.id(), command.name(), registrar.party()));
    }

    @CommandHandler
    void handle(SetAgent command) {
        PartyId agent = command.agent();
        if (agent != null) {
            requireAgent(agent);
        }
        if (!Objects.equals(agent, parties.get(command.id()).agent())) {
            journal.record(command.id(), new AgentSet(command.id(), agent));
        }
    }

    @CommandHandler
    void handle(SetName command) {
        journal.record(command.id(), new PartyRenamed(command.id(), command.name()));
    }

    @CommandHandler
    Reassignment handle(ReassignCustomers command) {
        requireAgent(command.to());
        require(
                !command.to().equals(command.id()),
                InvalidValue,
                "%s must be another agent than %s.",
                field("to"),
                command.id());

        List<PartyId> found = parties.customersOf(command.id(), MOST_REASSIGNED + 1);
        List<PartyId> moved = found.subList(0, Math.min(found.size(), MOST_REASSIGNED));
        moved.forEach(parties::expect);
        moved.forEach(customer -> journal.record(customer, new AgentSet(customer, command.to())));
        return new Reassignment(moved.size(), found.size() > moved.size());
    }

    @CommandHandler
    IssuedKey handle(IssueKey command, Caller caller, Keys keys, Identities identities, ScopeGuard guard, Instant now) {
        require(
                caller.is(command.id()) || parties.get(command.id()).isOpenToAdmin(),
                Unauthorized,
                "%s has held power and has had a key or a link, so only it may issue itself a key.",
                command.id());
        Instant expiresAt = command.expiresAt();
        require(
                expiresAt == null || expiresAt.isAfter(now),
                InvalidValue,
                "%s must be after %s, but is %s.",
                field("expiresAt"),
                now,
                expiresAt);

        IssueKey bounded = guard.bounded(command);
        List<KeyId> held = keys.unrevoked(command.id());
        require(
                command.revokeOthers() || held.size() < MOST_KEYS,
                InvalidValue,
                "%s has %d keys. Revoke one, or send revokeOthers.",
                command.id(),
                MOST_KEYS);

        List<KeyId> replaced = command.revokeOthers() ? held : List.of();
        IssuedKey issued = keys.issue(bounded, Keys.newSecret(), journal);
        replaced.forEach(key -> journal.record(command.id(), new KeyRevoked(command.id(), key)));
        if (command.revokeOthers()) {
            // A thief with a key can link an identity of its own.
            identities.of(command.id()).forEach(link -> identities.unlink(command.id(), link.id(), journal));
        }
        return issued;
    }

    @CommandHandler
    void handle(RevokeKey command, Keys keys) {
        Keys.Standing key = Refusal.unlessNull(
                keys.find(command.id(), command.keyId()),
                KeyNotFound,
                "%s has no key %s.",
                command.id(),
                command.keyId());
        if (!key.revoked()) {
            journal.record(command.id(), new KeyRevoked(command.id(), command.keyId()));
        }
    }

    @Override
    public boolean holds(String relation, PartyId party, PartyId id) {
        return relation.equals(PartyRelation.ITS_AGENT)
                ? party.equals(parties.get(id).agent()) && roles.isHeld(RoleId.of(AGENT), party)
                : party.equals(id);
    }

    private void requireAgent(PartyId party) {
        require(roles.isHeld(RoleId.of(AGENT), party), InvalidValue, "%s does not hold the role agent.", party);
    }
}
