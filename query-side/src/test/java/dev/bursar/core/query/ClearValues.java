package dev.bursar.core.query;

import dev.bursar.core.log.PersonalValues;
import dev.bursar.party.api.PartyId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The personal values of a log in which none is sealed or erased. */
final class ClearValues implements PersonalValues {
    @Override
    public Map<Reference, String> open(Collection<Reference> references) {
        return references.stream().distinct().collect(Collectors.toMap(reference -> reference, Reference::text));
    }

    @Override
    public List<Held> heldAbout(PartyId party, long from, int limit) {
        return List.of();
    }

    @Override
    public boolean areSealed() {
        return false;
    }
}
