package dev.bursar.party.console;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.party.api.Party;
import java.util.Comparator;
import java.util.List;

/** The parties that the visitor may see: all for staff, and an agent's customers. Anyone else types the other's id. */
final class PartyPicker implements Picker {
    @Override
    public Options find(Visit visit, String typed) {
        List<Party> found = visit.forCustomers()
                .filter(customers -> !seesAll(visit))
                .orElse(visit)
                .query("/parties", Party.class)
                .with("q", typed)
                .first(MOST + 1);
        return new Options(
                found.stream()
                        .limit(MOST)
                        .filter(party -> !party.erased())
                        .map(party -> Choice.of(
                                party.id(),
                                requireNonNullElse(party.name(), party.id().value())))
                        .sorted(Comparator.comparing(Choice::text, String.CASE_INSENSITIVE_ORDER))
                        .toList(),
                seesAll(visit) && found.size() <= MOST);
    }

    static boolean seesAll(Visit visit) {
        return visit.readsEverything() || visit.has(Who.TREASURER);
    }
}
