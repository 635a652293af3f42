package dev.bursar.party.command;

import static dev.bursar.core.api.CommonError.AlreadyExists;
import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.CommonError.LinkNotFound;
import static dev.bursar.core.api.CommonError.Unauthorized;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;
import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Id;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.Journal;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.command.Access;
import dev.bursar.party.api.NewLink;
import dev.bursar.party.api.PartyCommand.LinkIdentity;
import dev.bursar.party.api.PartyCommand.UnlinkIdentity;
import dev.bursar.party.api.PartyId;
import java.util.regex.Pattern;
import org.axonframework.commandhandling.CommandHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A link that the party or the admin makes is as good as a key. One that an agent makes is as good as its agency. */
@Component
final class IdentityHandlers {
    private static final int MOST_LINKS = 20;
    private static final Pattern ISSUER = Pattern.compile("https?://[^/\\s]\\S*");

    private final Journal journal;
    private final Identities identities;
    private final Access access;

    IdentityHandlers(Journal journal, Identities identities, Access access) {
        this.journal = journal;
        this.identities = identities;
        this.access = access;
    }

    @CommandHandler
    NewLink handle(LinkIdentity command, Caller caller, Parties parties) {
        PartyId party = command.id();
        PartyId agent = asAgent(caller, party);
        require(
                caller.is(party) || agent != null || parties.get(party).isOpenToAdmin(),
                Unauthorized,
                "%s has held power and has had a key or a link, so only it may link an identity to itself.",
                party);
        require(
                ISSUER.matcher(command.issuer()).matches(),
                InvalidValue,
                "%s must be an http or https URL, as in the tokens' iss claim.",
                field("issuer"));
        require(!command.subject().isBlank(), InvalidValue, "%s must not be blank.", field("subject"));
        require(
                !Id.isWellFormed(command.subject()) || parties.find(new PartyId(command.subject())) == null,
                AlreadyExists,
                "%s is a party's id, so its tokens name that party with no link.",
                field("subject"));
        requireUnlinked(command, caller);
        require(
                identities.of(party).size() < MOST_LINKS,
                InvalidValue,
                "%s has %d links. Unlink one.",
                party,
                MOST_LINKS);

        return new NewLink(identities.link(party, command.issuer(), command.subject(), agent, journal));
    }

    @CommandHandler
    void handle(UnlinkIdentity command, Caller caller) {
        PartyId agent = asAgent(caller, command.id());
        Identities.Link link = Refusal.unlessNull(named(command), LinkNotFound, "%s has no such link.", command.id());
        require(agent == null || agent.equals(link.agent()), Unauthorized, "An agent may unlink only what it linked.");

        identities.unlink(command.id(), link.id(), journal);
    }

    /** The caller, if being the party's agent is its only ground. */
    private @Nullable PartyId asAgent(Caller caller, PartyId party) {
        if (caller.is(party) || access.wieldsAdmin(caller)) {
            return null;
        }
        access.requireAgency(Caller.of(caller.party(), party));
        return caller.party();
    }

    /** Only the admin learns who has the identity, so that it can undo a false claim. */
    private void requireUnlinked(LinkIdentity command, Caller caller) {
        Identities.Owner owner = identities.ownerOf(command.issuer(), command.subject());
        if (owner != null) {
            throw access.isAdmin(caller.party())
                    ? new Refusal(AlreadyExists, "This identity is linked to %s, as %s.", owner.party(), owner.linkId())
                    : new Refusal(AlreadyExists, "This identity is linked to a party already.");
        }
    }

    private Identities.@Nullable Link named(UnlinkIdentity command) {
        if (command.linkId() != null) {
            return identities.find(command.id(), command.linkId());
        }
        Identities.Owner owner =
                identities.ownerOf(requireNonNull(command.issuer()), requireNonNull(command.subject()));
        return owner == null ? null : identities.find(command.id(), owner.linkId());
    }
}
