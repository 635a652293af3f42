package dev.bursar.ledger.console;

import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.present.Fields;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.ContractId;
import dev.bursar.party.api.PartyId;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The treasury, the outside world, parties' accounts, and the accounts of the newest contracts of each kind. */
final class AccountPicker implements Picker {
    private static final int OF_EACH_KIND = 20;

    @Override
    public Options find(Visit visit, String typed) {
        String text = typed.toLowerCase(Locale.ROOT);
        Predicate<Choice> fits =
                choice -> choice.value().toLowerCase(Locale.ROOT).contains(text)
                        || choice.text().toLowerCase(Locale.ROOT).contains(text);
        Stream<Choice> own = Stream.of(Account.TREASURY, Account.WORLD)
                .filter(any -> KindTotals.areOpenTo(visit))
                .map(account -> Choice.of(account, visit.show().accountAlone(account)));
        Stream<Choice> parties = visit.site().pickerOf(PartyId.class).stream()
                .flatMap(picker -> picker.find(visit, typed.replaceFirst("^party:", "")).choices().stream())
                .map(party -> Choice.of(new PartyId(party.value()).account(), party.text()));
        // Contracts are read only once something is typed, since that takes a query for each kind.
        Stream<Choice> contracts = visit.site().collections().entrySet().stream()
                .filter(each -> !typed.isEmpty() && ContractId.class.isAssignableFrom(each.getValue()))
                .flatMap(each -> visit.query(each.getKey(), Object.class).newestFirst().first(OF_EACH_KIND).stream())
                .flatMap(view -> Fields.of(view).find("id") instanceof ContractId id
                        ? Stream.of(Choice.of(id.account(), visit.site().words().nameOf(visit, id, Optional.of(view))))
                        : Stream.empty());
        return new Options(
                Stream.of(own.filter(fits), parties, contracts.filter(fits))
                        .flatMap(each -> each)
                        .limit(MOST)
                        .toList(),
                false);
    }
}
