package dev.bursar.privacy.command;

import dev.bursar.core.api.Event;
import dev.bursar.core.catalog.PersonalFields;
import dev.bursar.core.command.Sealer;
import dev.bursar.core.command.Sources;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.Workspace;
import dev.bursar.core.log.PersonalValues;
import dev.bursar.core.log.Seal;
import dev.bursar.core.log.Stamp;
import dev.bursar.governance.api.ProposalId;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.api.Erasure;
import dev.bursar.privacy.api.PrivacyEvent.PartyErased;
import dev.bursar.privacy.api.PrivacyEvent.PersonalDataSealed;
import java.security.SecureRandom;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** Seals personal values on their way into the log, and knows whom each event's are about and which have been erased. */
@Component
public final class PersonalData implements Sealer, Indexer, PersonalValues {
    private final PersonalFields fields;
    private final Sources sources;
    private final RandomGenerator salts;
    private final Index<Seal.OfEvent> seals;
    private final Index<Long> sealing;
    private final Index<Held> bySubject;
    private final Index<Held> byProposal;
    private final Index<Boolean> erased;
    private final Index<Boolean> erasedParties;

    PersonalData(Indexes indexes, PersonalFields fields, Sources sources, ObjectProvider<RandomGenerator> salts) {
        this.sources = sources;
        this.fields = fields;
        this.salts = salts.getIfAvailable(SecureRandom::new);
        seals = sealsIn(indexes);
        sealing = indexes.index("sealing", Long.class);
        bySubject = indexes.uncachedIndex("personal", Held.class);
        byProposal = indexes.uncachedIndex("personal-proposal", Held.class);
        erased = indexes.uncachedIndex("personal-erased", Boolean.class);
        erasedParties = indexes.uncachedIndex("party-erased", Boolean.class);
    }

    /** The sealed values, by the position of their event. */
    public static Index<Seal.OfEvent> sealsIn(Indexes indexes) {
        return indexes.privateIndex("sealed", Seal.OfEvent.class);
    }

    @Override
    public boolean areSealed() {
        return Workspace.onCommitted(this::isSealing);
    }

    boolean isSealing() {
        return sealing.has(Key.NONE);
    }

    /** Its values are staged beside it. */
    @Override
    public Event seal(Event event, long position) {
        if (!PersonalFields.areIn(event.getClass()) || !isSealed(event)) {
            return event;
        }
        Map<String, Seal> kept = new LinkedHashMap<>();
        Event sealed = fields.replace(event, (field, value) -> {
            byte[] salt = new byte[Seal.SALT_BYTES];
            salts.nextBytes(salt);
            Seal seal = new Seal(HexFormat.of().formatHex(salt), value);
            kept.put(field, seal);
            return seal.text();
        });
        if (!kept.isEmpty()) {
            seals.put(Key.of(position), new Seal.OfEvent(kept));
        }
        return sealed;
    }

    /** For a rule: a record that was taken from the event at this position, with its values, or null for those erased. */
    public <T> T opened(T record, long position) {
        return fields.replace(record, (field, text) -> valueOf(new Reference(position, field, text)));
    }

    @Override
    public Map<Reference, String> open(Collection<Reference> references) {
        return Workspace.onCommitted(() -> {
            references.forEach(reference -> expect(reference.position()));
            Map<Reference, String> values = new HashMap<>();
            references.forEach(reference -> values.compute(reference, (same, none) -> valueOf(reference)));
            return values;
        });
    }

    @Override
    public List<Held> heldAbout(PartyId party, long from, int limit) {
        return Workspace.onCommitted(() -> bySubject
                .scanFrom(Key.of(party), Key.of(party, from))
                .limit(limit)
                .toList());
    }

    /** Deletes the party's sealed values. The event that says so must follow. */
    Erasure deleteAllOf(PartyId party) {
        List<Held> events = bySubject.scan(Key.of(party)).toList();
        events.forEach(held -> seals.expect(Key.of(held.position())));
        long values =
                events.stream().mapToLong(held -> deleteAt(held.position())).sum();
        return new Erasure(
                values, events.stream().filter(held -> !held.sealed()).count());
    }

    /** Deletes one event's sealed values, and counts them. An event that has them {@link #markErased marked} must follow. */
    public long deleteAt(long position) {
        Seal.OfEvent kept = seals.find(Key.of(position));
        if (kept == null) {
            return 0;
        }
        seals.remove(Key.of(position));
        return kept.fields().size();
    }

    /** For an indexer: the sealed values at this position are now about the party too. */
    public void attribute(long position, PartyId party) {
        Held held = new Held(position, true);
        bySubject.put(keyOf(party, held), held);
    }

    public void disown(long position, PartyId party) {
        bySubject.remove(keyOf(party, new Held(position, true)));
    }

    public void markErased(long position) {
        erased.put(Key.of(position), true);
    }

    public boolean hasErased(PartyId party) {
        return erasedParties.has(Key.of(party));
    }

    public void expectErasureOf(PartyId party) {
        erasedParties.expect(Key.of(party));
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof PersonalDataSealed) {
            sealing.put(Key.NONE, stamp.position());
        } else if (event instanceof PartyErased e) {
            erasedParties.put(Key.of(e.party()), true);
            bySubject.scan(Key.of(e.party())).toList().forEach(held -> erase(e.party(), held));
        } else if (PersonalFields.areIn(event.getClass())
                && !fields.areNobodysYetIn(event)
                && !fields.of(event).isEmpty()) {
            note(fields.subjectOf(event, stamp), new Held(stamp.position(), isSealed(event)), stamp);
        }
    }

    private boolean isSealed(Event event) {
        return isSealing() || fields.areAlwaysSealedIn(event);
    }

    private void note(PartyId subject, Held held, Stamp stamp) {
        bySubject.put(keyOf(subject, held), held);
        String proposal = stamp.caller().proposal();
        if (proposal != null) {
            // Only now may it be known whom the proposal's own copy of the values is about.
            Held proposed = byProposal.find(Key.of(proposal));
            if (proposed != null) {
                bySubject.put(keyOf(subject, proposed), proposed);
            }
        } else if (stamp.source().equals(new ProposalId(stamp.sourceId()).source())) {
            byProposal.put(Key.of(stamp.sourceId()), held);
            if (!sources.exists(subject)) {
                // It may never be registered, and then only its proposer could have these values erased.
                bySubject.put(keyOf(stamp.caller().party(), held), held);
            }
        }
    }

    private void erase(PartyId party, Held held) {
        markErased(held.position());
        if (held.sealed()) {
            bySubject.remove(keyOf(party, held));
        }
    }

    private long sealedFrom() {
        return sealing.get(Key.NONE, Long.MAX_VALUE);
    }

    private void expect(long position) {
        sealing.expect(Key.NONE);
        seals.expect(Key.of(position));
        erased.expect(Key.of(position));
    }

    /** Values go by position and never by their text, so nobody can type another's seal to have it opened. */
    private @Nullable String valueOf(Reference reference) {

        Seal.OfEvent kept = seals.find(Key.of(reference.position()));
        if (erased.has(Key.of(reference.position()))) {
            return null;
        }
        Seal seal = kept == null ? null : kept.fields().get(reference.field());
        if (seal != null) {
            return seal.value();
        }

        return sealedFrom() < reference.position() ? null : reference.text();
    }

    /** A scan can start only at a part that others follow. */
    private static Key keyOf(PartyId subject, Held held) {
        return Key.of(subject, held.position(), "held");
    }
}
