package dev.bursar.ledger.console;

import dev.bursar.core.api.Id;
import dev.bursar.core.api.Limits;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Input;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AccountBalances;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the statement of an account that was picked or typed. With none named, it is the visitor's own. */
public record StatementFinder(Visit visit) {
    private static final String ACCOUNT = "account";

    /** The form that leads here. */
    public Form form() {
        return form(null);
    }

    Screen screen() {
        String typed = visit.parameters().containsKey(ACCOUNT)
                ? visit.parameter(ACCOUNT)
                : visit.party().account().value();
        return meantBy(typed)
                .flatMap(account ->
                        visit.query(AccountPage.pathOf(account), AccountBalances.class).ifReadable().stream())
                .findFirst()
                .map(view -> new AccountPage(visit, view).screen())
                .orElseGet(() -> new Screen("Find a statement")
                        .narrow()
                        .add(new Card(
                                "",
                                form(
                                        typed.isEmpty()
                                                ? "Choose an account."
                                                : "No account that you may read goes by this name."))));
    }

    /** An account, a party's id, or a name that only one account has. */
    private Stream<Account> meantBy(String typed) {
        if (typed.matches(Account.FORM)) {
            return Stream.of(new Account(typed));
        }
        List<Account> named = typed.length() > Limits.DEFAULT_TEXT_LENGTH
                ? List.of()
                : new AccountPicker()
                        .find(visit, typed).choices().stream()
                                .filter(choice -> choice.text().equalsIgnoreCase(typed))
                                .map(choice -> new Account(choice.value()))
                                .toList();
        return Stream.concat(
                Id.isWellFormed(typed) ? Stream.of(new PartyId(typed).account()) : Stream.empty(),
                named.size() == 1 ? named.stream() : Stream.empty());
    }

    private Form form(@Nullable String error) {
        Input account = new Input(
                ACCOUNT,
                "Account",
                Input.Control.SEARCH,
                visit.parameter(ACCOUNT),
                true,
                "",
                error,
                new AccountPicker().find(visit, "").choices(),
                "",
                Address.of(Picker.PATH + Account.class.getSimpleName()));
        Stream<Input> kept = Stream.of("asOf")
                .filter(name -> error != null && !visit.parameter(name).isEmpty())
                .map(name -> Input.hidden(name, visit.parameter(name)));
        return Form.of(
                Form.Purpose.FILTER,
                Address.of("/accounts"),
                "Show the statement",
                Stream.concat(Stream.of(account), kept).toList(),
                List.of());
    }
}
