package dev.bursar.party.console;

import dev.bursar.core.console.Lexicon;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.party.api.Party;
import dev.bursar.party.api.PartyEvent.AgentSet;
import dev.bursar.party.api.PartyEvent.IdentityLinked;
import dev.bursar.party.api.PartyEvent.IdentityUnlinked;
import dev.bursar.party.api.PartyEvent.KeyIssued;
import dev.bursar.party.api.PartyEvent.KeyRevoked;
import dev.bursar.party.api.PartyEvent.PartyRegistered;
import dev.bursar.party.api.PartyEvent.PartyRenamed;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.api.SuspensionEvent;
import dev.bursar.party.api.SuspensionEvent.PartyReinstated;
import java.util.ArrayList;
import java.util.List;

/** What parties are called, and what happens to them. */
final class PartyWords {
    private PartyWords() {}

    static void addTo(Lexicon words) {
        words.name(PartyId.class, "Party", Party.class, (visit, party) -> nameOf(party))
                .event(
                        PartyRegistered.class,
                        (visit, event, stamp) ->
                                "Opened an account for " + visit.show().name(event.id()))
                .event(
                        PartyRenamed.class,
                        (visit, event, stamp) ->
                                "Changed the name of " + visit.show().name(event.party()))
                .event(
                        AgentSet.class,
                        (visit, event, stamp) -> (event.agent() == null
                                        ? "Removed the agent of "
                                        : "Made " + visit.show().name(event.agent()) + " the agent of ")
                                + visit.show().name(event.party()))
                .event(
                        KeyIssued.class,
                        (visit, event, stamp) ->
                                "Issued " + (event.label() == null ? "a key" : "the key “" + event.label() + '”')
                                        + " to " + visit.show().name(event.party()))
                .event(
                        KeyRevoked.class,
                        (visit, event, stamp) ->
                                "Revoked a key of " + visit.show().name(event.party()))
                .event(
                        IdentityLinked.class,
                        (visit, event, stamp) -> "Let %s sign in through %s"
                                .formatted(visit.show().name(event.party()), event.issuer()))
                .event(
                        IdentityUnlinked.class,
                        (visit, event, stamp) ->
                                "Removed a linked sign-in of " + visit.show().name(event.party()))
                .event(
                        SuspensionEvent.PartySuspended.class,
                        (visit, event, stamp) -> "Suspended " + visit.show().name(event.party()))
                .event(
                        PartyReinstated.class,
                        (visit, event, stamp) -> "Reinstated " + visit.show().name(event.party()));
    }

    static Shown nameOf(Party party) {
        return party.name() == null
                ? Shown.text(Show.shortId(party.id()))
                : Shown.text(party.name()).withNote(Show.shortId(party.id()));
    }

    static Shown linkTo(Party party) {
        return nameOf(party).linkedTo(party.id().source());
    }

    static Shown statusOf(Party party) {
        if (party.suspended()) {
            return Shown.badge("Suspended", Tone.BAD);
        }
        return party.erased() ? Shown.badge("Erased", Tone.NEUTRAL) : Shown.badge("Active", Tone.GOOD);
    }
    /** Its office, its seat among the signers and its roles. */
    static Shown powersOf(Party party, Visit visit) {
        List<String> powers = new ArrayList<>();
        if (party.id().equals(visit.system().admin())) {
            powers.add("Admin");
        }
        if (visit.multisig().owners().contains(party.id())) {
            powers.add("Signer");
        }
        party.roles().forEach(role -> powers.add(Words.of(role.value())));
        return Shown.text(String.join(", ", powers));
    }
}
