package dev.bursar.party.console;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.ledger.api.StatementEntry;
import dev.bursar.party.api.Party;
import dev.bursar.party.api.PartyId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The parties that the visitor may see: all for staff, and an agent's customers. Anyone else is offered those that it has
 * lately paid or been paid by, and types any other's id.
 */
final class PartyPicker implements Picker {
    private static final int ENTRIES_READ = 100;

    @Override
    public Options find(Visit visit, String typed) {
        List<Party> found = visit.forCustomers()
                .filter(customers -> !seesAll(visit))
                .orElse(visit)
                .query("/parties", Party.class)
                .with("q", typed)
                .first(MOST + 1);
        Map<String, Choice> choices = new HashMap<>();
        Stream.concat(
                        found.stream()
                                .filter(party -> !party.erased())
                                .map(party -> Choice.of(
                                        party.id(),
                                        requireNonNullElse(
                                                party.name(), party.id().value()))),
                        seesAll(visit)
                                ? Stream.empty()
                                : dealtWith(visit)
                                        .filter(party -> party.value().startsWith(typed))
                                        .map(party -> Choice.of(party, party.value())))
                .forEach(choice -> choices.putIfAbsent(choice.value(), choice));
        return new Options(
                choices.values().stream()
                        .sorted(Comparator.comparing(Choice::text, String.CASE_INSENSITIVE_ORDER)
                                .thenComparing(Choice::value))
                        .limit(MOST)
                        .toList(),
                seesAll(visit) && found.size() <= MOST);
    }

    static boolean seesAll(Visit visit) {
        return visit.readsEverything() || visit.has(Who.TREASURER);
    }

    private static Stream<PartyId> dealtWith(Visit visit) {
        return visit
                .query("/accounts/" + visit.party().account().value() + "/entries", StatementEntry.class)
                .with("order", "desc")
                .first(ENTRIES_READ)
                .stream()
                .flatMap(entry -> Stream.ofNullable(entry.counterparty().party()));
    }
}
