package dev.bursar.governance.command;

import static dev.bursar.core.api.CommonError.NotAdmin;
import static dev.bursar.core.api.CommonError.Unauthenticated;
import static dev.bursar.core.api.CommonError.Unauthorized;
import static dev.bursar.core.api.Refusal.require;
import static dev.bursar.core.api.Who.ADMIN;
import static dev.bursar.core.api.Who.AGENT;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.api.Who;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.api.Installation;
import dev.bursar.governance.api.RoleId;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.command.Credential;
import dev.bursar.party.command.Identities;
import dev.bursar.party.command.Keys;
import dev.bursar.party.command.Parties;
import dev.bursar.party.command.Suspensions;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The indexes that say who is who, and the rules on them that commands and queries share. */
@Component
public final class Access {
    private static final List<Who> ROLES =
            Arrays.stream(Who.values()).filter(who -> who.role() != null).toList();

    private final InstallationIndex installation;
    private final Parties parties;
    private final Keys keys;
    private final Identities identities;
    private final Roles roles;
    private final Suspensions suspensions;

    Access(
            InstallationIndex installation,
            Parties parties,
            Keys keys,
            Identities identities,
            Roles roles,
            Suspensions suspensions) {
        this.installation = installation;
        this.parties = parties;
        this.keys = keys;
        this.identities = identities;
        this.roles = roles;
        this.suspensions = suspensions;
    }

    /** Has all that authenticating a reader looks at fetched in one query. */
    public void expect(Credential credential, PartyId actingAs) {
        keys.expect(credential);
        installation.expect();
        parties.expect(actingAs);
        roles.expect(RoleId.of(AGENT), credential.party());
        ROLES.forEach(role -> roles.expect(RoleId.of(role), actingAs));
    }

    void expectCustomer(PartyId party) {
        parties.expect(party);
    }

    public Installation installation() {
        return installation.get();
    }

    public Keys keys() {
        return keys;
    }

    public Identities identities() {
        return identities;
    }

    /** A token is good only while the link that it came by stands, and an agent's link only while the agency does. */
    public void requireLinked(Credential credential) {
        Identities.Link link = credential.link();
        if (link == null) {
            return;
        }
        require(
                identities.find(credential.party(), link.id()) != null,
                Unauthenticated,
                "This token's identity has been unlinked.");
        if (link.agent() != null) {
            try {
                requireAgency(Caller.of(link.agent(), credential.party()));
            } catch (Refusal lapsed) {
                throw new Refusal(
                        Unauthenticated,
                        "The agent that linked this token's identity may no longer act for %s.",
                        credential.party());
            }
        }
    }

    public boolean isAdmin(PartyId party) {
        return party.equals(installation().admin());
    }

    /** Whether the caller has the admin's power, and not only the admin's key. */
    public boolean wieldsAdmin(Caller caller) {
        return isAdmin(caller.party()) && (installation().multisig() == null || caller.proposal() != null);
    }

    /** For a command that others may send too, but not in this case. */
    public void requireAdmin(Caller caller, String action) {
        require(
                isAdmin(caller.party()),
                NotAdmin,
                "Only the admin may %s, and %s is not the admin.",
                action,
                caller.party());
        if (caller.proposal() == null) {
            requireNoMultisig();
        }
    }

    /** A suspended party's roles give it nothing. */
    boolean holds(Who role, PartyId party) {
        return roles.isHeld(RoleId.of(role), party) && !suspensions.includes(party);
    }

    public Set<Who> powersOf(PartyId party) {
        if (isAdmin(party)) {
            return Stream.concat(Stream.of(ADMIN), ROLES.stream()).collect(Collectors.toUnmodifiableSet());
        }

        return ROLES.stream().filter(role -> holds(role, party)).collect(Collectors.toUnmodifiableSet());
    }

    void requireNoMultisig() {
        installation().requireNoMultisig();
    }

    /** Refuses whoever may act for no customer at all. */
    public void requireAgent(PartyId agent) {
        if (!holds(AGENT, agent)) {
            require(isAdmin(agent), Unauthorized, "%s may not act for others: it is no agent, or is suspended.", agent);
            requireNoMultisig();
        }
    }

    /** An agent acts only for its own customers, and never for anyone with power. */
    public void requireAgency(Caller caller) {
        PartyId agent = caller.via();
        if (agent == null) {
            return;
        }
        requireAgent(agent);
        Parties.Party customer = parties.find(caller.party());
        if (customer == null || !agent.equals(customer.agent())) {
            throw new Refusal(Unauthorized, "%s is not the agent of %s.", agent, caller.party());
        }
        require(
                customer.roleCount() == 0
                        && !isAdmin(caller.party())
                        && !installation().isMultisigOwner(caller.party()),
                Unauthorized,
                "%s holds power, so nobody may act for it.",
                caller.party());
    }
}
