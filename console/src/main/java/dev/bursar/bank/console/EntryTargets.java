package dev.bursar.bank.console;

import dev.bursar.bank.api.BankEntryView;
import dev.bursar.bank.api.EntrySuggestion;
import dev.bursar.core.api.Id;
import dev.bursar.core.api.Who;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.PaymentReference;
import dev.bursar.party.api.Party;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** What one entry can be assigned to. A treasurer cannot list contracts, and so finds one by its reference or its id. */
record EntryTargets(Visit visit, BankEntryView entry) implements Picker {
    static final String FIRST_PART = "parts.0.to";
    private static final int MOST_SUGGESTIONS = 5;

    List<EntrySuggestion> suggestions() {
        return suggestionQuery().first(MOST_SUGGESTIONS);
    }

    List<Account> withReference(String text) {
        return PaymentReference.positionsIn(text).isEmpty()
                ? List.of()
                : suggestionQuery().with("reference", text).first(MOST_SUGGESTIONS).stream()
                        .map(EntrySuggestion::to)
                        .toList();
    }

    Action assign(String text, Account to) {
        return Action.command(text, assignPath()).with(FIRST_PART, to).onlyIf(visit.has(Who.TREASURER));
    }

    /** Those that the text names exactly, and then the parties whose names begin with it. */
    List<Account> matching(String text) {
        return Stream.concat(named(text).stream(), parties(text)).distinct().toList();
    }

    List<Choice> usualChoices(Stream<Account> first) {
        return Stream.of(
                        first,
                        suggestions().stream().map(EntrySuggestion::to),
                        Stream.of(Account.TREASURY, Account.WORLD),
                        parties(""))
                .flatMap(each -> each)
                .distinct()
                .map(this::choice)
                .toList();
    }

    @Override
    public Options find(Visit asking, String typed) {
        if (typed.isEmpty()) {
            return new Options(usualChoices(Stream.empty()), false);
        }
        return new Options(
                Stream.concat(
                                named(typed).stream().map(to -> Choice.of(to, typed)),
                                Stream.concat(parties(typed), Stream.of(Account.TREASURY, Account.WORLD))
                                        .map(this::choice))
                        .distinct()
                        .toList(),
                false);
    }

    private Choice choice(Account to) {
        return Choice.of(to, BankWords.target(visit, to));
    }

    private Stream<Account> parties(String start) {
        return visit.query("/parties", Party.class).with("q", start).first(MOST).stream()
                .filter(party -> !party.erased())
                .map(party -> party.id().account());
    }

    /** An account's kind is the singular of its collection. A rehearsal tells which of them takes this entry. */
    private List<Account> named(String text) {
        Stream<Account> withId = !Id.isWellFormed(text) || !visit.maySend(assignPath())
                ? Stream.empty()
                : visit.site().collections().keySet().stream()
                        .map(path -> new Account(path.replaceAll("^/|s$", "") + ':' + text))
                        .filter(this::takesAll);
        return Stream.concat(withReference(text).stream(), withId).toList();
    }

    private boolean takesAll(Account to) {
        ObjectNode body = JsonNodeFactory.instance.objectNode();
        body.putArray("parts")
                .addObject()
                .put("to", to.value())
                .put("amount", entry.amount().abs().toString());
        return Effects.problemIn(visit.rehearse(assignPath(), body)).isEmpty();
    }

    private String assignPath() {
        return entry.id().source() + "/assign";
    }

    private Lookup<EntrySuggestion> suggestionQuery() {
        return visit.query(entry.id().source() + "/suggestions", EntrySuggestion.class);
    }
}
