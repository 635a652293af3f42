package dev.bursar.bank.console;

import static java.util.stream.Collectors.joining;

import dev.bursar.bank.api.BankCommand;
import dev.bursar.bank.api.BankEntryEvent;
import dev.bursar.bank.api.BankEntryView;
import dev.bursar.bank.api.BankPayoutEvent;
import dev.bursar.bank.api.EntryPart;
import dev.bursar.bank.api.PaymentFileId;
import dev.bursar.bank.api.PayoutId;
import dev.bursar.core.api.Amount;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Patch;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.RefusalWords;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.InputDesign;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.ledger.api.Account;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Explaining an entry, undoing that, and erasing its personal details. */
final class BankEntryForms {
    private BankEntryForms() {}

    static void describe(SitePlan site) {
        site.form(BankCommand.AssignEntry.class, "Assign the entry", BankEntryForms::assign);
        site.form(BankCommand.UnassignEntry.class, "Undo the match", BankEntryForms::unassign);
        site.form(BankCommand.EraseEntry.class, "Erase personal details", form -> {
            form.intro(
                            "This deletes the name, the account number and the text of the entry. Its amount and its match stay.")
                    .warn("The name, the account number and the text are deleted for good.")
                    .inWords(command -> "Erase the personal details of bank entry "
                            + command.id().value())
                    .did((command, effects) -> "The entry's personal details are erased.");
            form.input("reason", "Reason").hint("It stays on record, so name nobody.");
        });
    }

    static String undoTitle(BankEntryView entry) {
        return entry.amount().isPositive()
                        && entry.parts().stream().anyMatch(part -> !part.to().isOutside() && !isPayout(part))
                ? "Reverse this receipt"
                : "Undo the match";
    }

    static boolean isPayout(EntryPart part) {
        return Set.of(PayoutId.KIND, PaymentFileId.KIND).contains(part.to().kind());
    }

    private static void assign(FormDesign<BankCommand.AssignEntry> form) {
        Visit visit = form.visit();
        form.input("parts", "Whose money it is");
        form.input("note", "Note").hint("How you know, for whoever looks later.");
        form.input("force", "It is not a duplicate")
                .folded(true)
                .hint("Take it from the customer even if the same amount was lately taken by hand.");
        BankEntryView entry = form.target(BankEntryView.class);
        EntryTargets targets = new EntryTargets(visit, entry);
        Shown size = form.show().money(entry.amount().abs(), entry.asset());
        form.intro("%s %s. If it is for several things, add a row for each."
                        .formatted(size, entry.amount().isNegative() ? "went out" : "came in"))
                .aside(new BankEntryPage(visit, entry).details());
        form.input("parts")
                .value(List.of(new Patch(Map.of("amount", entry.amount().abs()))));
        form.input("parts.amount", "Amount");
        if (entry.amount().isPositive()) {
            form.input("force").omit();
        }
        form.warn((command, effects) -> command.parts().stream().anyMatch(BankEntryForms::isPayout)
                ? "A match to a payout cannot be undone."
                : null);
        InputDesign to = form.input("parts.to", "Assign to");
        String given = visit.parameter(EntryTargets.FIRST_PART);
        if (given.matches(Account.FORM)
                && Stream.of(Form.GROW, "parts.1.to").noneMatch(visit.parameters()::containsKey)) {
            to.choices(targets.usualChoices(Stream.of(new Account(given))));
        } else {
            to.picker(targets)
                    .hint("A customer's name, a payment reference or a contract's ID.")
                    .converted(typed -> {
                        Refusal.require(
                                typed.asString().matches(Account.FORM),
                                CommonError.InvalidValue,
                                "No single customer or contract goes by this. Pick one from the list.");
                        return typed;
                    });
        }
        form.refusal(
                        CommonError.InvalidValue,
                        refusal -> refusal.values().stream()
                                .filter(Account.class::isInstance)
                                .findFirst()
                                .map(
                                        account -> BankWords.target(visit, (Account) account)
                                                + " cannot take this. A contract takes only money that came in, in its own currency, and a payout only its own amount.")
                                .orElseGet(
                                        () -> new RefusalWords(visit, BankCommand.AssignEntry.class, Optional.empty())
                                                .of(refusal)))
                .refusal(
                        CommonError.InvalidAmount,
                        refusal -> refusal.format().contains("must come to")
                                ? "The amounts must add up to " + size + '.'
                                : new RefusalWords(
                                                visit,
                                                BankCommand.AssignEntry.class,
                                                Optional.of(visit.currency(entry.asset())))
                                        .of(refusal))
                .inWords(command -> "Assign the %s of bank entry %s to %s"
                        .formatted(size, entry.id().value(), BankEventWords.targets(visit, command.parts())))
                .will((command, effects) -> command.parts().stream()
                                .map(part -> outlook(visit, entry, part))
                                .collect(joining(" "))
                        + debts(visit, entry, effects, "will owe"))
                .did((command, effects) ->
                        "You assigned %s to %s.".formatted(size, BankEventWords.targets(visit, command.parts()))
                                + debts(visit, entry, effects, "now owes"));
    }

    private static String outlook(Visit visit, BankEntryView entry, EntryPart part) {
        Shown money = visit.show().money(part.amount(), entry.asset());
        String name = BankWords.inSentence(visit, part.to());
        boolean in = entry.amount().isPositive();
        if (part.to().equals(Account.WORLD)) {
            return money + " will count as recorded already, so no balance changes.";
        }
        if (isPayout(part)) {
            return Words.capitalized(name)
                    + (in
                            ? " will count as returned, and its customer will get " + money + " back."
                            : " will count as paid.");
        }
        return in
                ? "%s will receive %s.".formatted(part.to().party() == null ? Words.capitalized(name) : name, money)
                : "%s will be taken from %s.".formatted(money, name);
    }

    private static void unassign(FormDesign<BankCommand.UnassignEntry> form) {
        Visit visit = form.visit();
        form.intro(
                "The entry goes back to those to explain, and you can then assign it anew. If it paid a contract, that payment stands, and the money is taken from the customer whom it benefited.");
        form.input("reason", "Reason").hint("The customer can read it.");
        BankEntryView entry = form.target(BankEntryView.class);
        Shown size = form.show().money(entry.amount().abs(), entry.asset());
        // What was recorded by hand moved no balance.
        Shown moved = form.show()
                .money(
                        Amount.sum(
                                entry.parts().stream()
                                        .filter(part -> !part.to().isOutside())
                                        .toList(),
                                EntryPart::amount),
                        entry.asset());
        String way = entry.amount().isPositive() ? "taken back from" : "given back to";
        form.title(undoTitle(entry))
                .aside(new BankEntryPage(visit, entry).details())
                .inWords(command -> "Undo the match of bank entry %s, for %s"
                        .formatted(entry.id().value(), size))
                .will((command, effects) -> holders(visit, effects)
                                .map(names -> "%s will be %s %s.".formatted(moved, way, names))
                                .orElse("No balance will change.")
                        + debts(visit, entry, effects, "will owe")
                        + recalled(effects))
                .did((command, effects) -> holders(visit, effects)
                                .map(names -> "%s was %s %s.".formatted(moved, way, names))
                                .orElse("No balance changed.")
                        + debts(visit, entry, effects, "now owes") + " The entry needs explaining again.");
    }

    private static Optional<String> holders(Visit visit, Effects effects) {
        return Optional.of(Words.listed(effects.all(BankEntryEvent.BankEntryUnmatched.class).stream()
                        .flatMap(event -> event.postings().stream())
                        .flatMap(posting -> Stream.of(posting.from(), posting.to()))
                        .map(account -> {
                            PartyId debtor = account.debtor();
                            return debtor == null ? account : debtor.account();
                        })
                        .filter(account -> !account.isOutside())
                        .distinct()
                        .map(visit.show()::account)
                        .toList()))
                .filter(names -> !names.isEmpty());
    }

    private static String debts(Visit visit, BankEntryView entry, Effects effects, String owes) {
        return effects.postings().stream()
                .filter(posting -> posting.from().debtor() != null)
                .map(posting -> " %s holds too little, and %s %s of it."
                        .formatted(
                                visit.show().name(posting.from().debtor()),
                                owes,
                                visit.show().money(posting.amount(), entry.asset())))
                .collect(joining());
    }

    private static String recalled(Effects effects) {
        int count = effects.all(BankPayoutEvent.PayoutCancelled.class).size();
        return count == 0 ? "" : ' ' + Words.count(count, "waiting payout") + " will be cancelled to cover it.";
    }
}
