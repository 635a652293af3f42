package dev.bursar.bank.console;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.bank.api.BankEntryEvent;
import dev.bursar.bank.api.BankEntryView;
import dev.bursar.bank.api.EntryStatus;
import dev.bursar.core.api.Who;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Input;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.ledger.api.Account;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One line of a statement: what the bank said, and what explains it or might. */
record BankEntryPage(Visit visit, BankEntryView entry) {
    private static final int LONGEST_SEARCH = 100;

    private record Candidate(Account to, String why) {}

    static BankEntryPage of(Visit visit, String id) {
        return new BankEntryPage(
                visit, visit.query("/bank-entries/" + id, BankEntryView.class).one());
    }

    Screen screen() {
        Show show = visit.show();
        String what = "%s %s on %s."
                .formatted(
                        show.money(entry.amount().abs(), entry.asset()),
                        entry.amount().isNegative() ? "went out" : "came in",
                        show.date(entry.date()));
        Screen screen = new Screen(BankEntryListPage.titleOf(entry))
                .below("Bank entries", "/bank-entries")
                .status(show.status(entry.status()));
        if (entry.status() == EntryStatus.Unmatched) {
            unmatched(screen.state(what + " Say whose money it is."));
        } else {
            matched(screen.state(what
                    + (entry.parts().isEmpty()
                            ? ""
                            : " It is matched to " + BankEventWords.targets(visit, entry.parts()) + '.')));
        }
        twin().ifPresent(position -> screen.offer(Action.link("See what was recorded by hand", "/events/" + position)
                        .onlyIf(visit.query("/events/" + position, CloudEvent.class)
                                .ifReadable()
                                .isPresent()))
                .more(Action.command("Reverse what was recorded by hand", "/reversals")
                        .with("position", position)
                        .rehearsed(false)
                        .onlyIf(visit.has(Who.TREASURER))));
        return screen.more(Action.command("Erase personal details", entry.id().source() + "/erase")
                        .dangerous()
                        .onlyIf(entry.status() == EntryStatus.Matched))
                .add(new Timeline(visit).of(entry.id()))
                .aside(details());
    }

    Card details() {
        boolean out = entry.amount().isNegative();
        return new Card(
                "On the statement",
                new Facts()
                        .add("Amount", visit.show().money(entry.amount(), entry.asset()))
                        .add("Date", visit.show().date(entry.date()))
                        .add(out ? "To" : "From", entry.counterparty())
                        .add("Their account", Shown.code(entry.counterpartyAccount()))
                        .add("Text", entry.text())
                        .add("Transfer reference", Shown.code(entry.endToEndId()))
                        .add(
                                "Why it came back",
                                entry.returnReason() == null ? null : BankWords.reason(entry.returnReason()))
                        .add("Bank account", visit.show().name(entry.bankAccount()))
                        .add("Entry", entry.id().value()));
    }

    private void unmatched(Screen screen) {
        EntryTargets targets = new EntryTargets(visit, entry);
        String note = entry.note();
        if (note != null) {
            screen.alert(Tone.WARNING, obstacle(note));
        }
        targets.suggestions().stream()
                .limit(1)
                .forEach(best -> screen.next(targets.assign(
                        best.to().equals(Account.WORLD)
                                ? "It was recorded by hand"
                                : "Assign to " + BankWords.inSentence(visit, best.to()),
                        best.to())));
        Stream<Candidate> suggested = targets.suggestions().stream()
                .map(each -> new Candidate(
                        each.to(), visit.show().status(each.reason()).text()));
        Stream<Candidate> standing = Stream.of(
                        new Candidate(Account.TREASURY, "If it is a fee, interest or your own money"),
                        new Candidate(
                                Account.WORLD, "If a treasurer has entered it before, so that it does not count twice"))
                .filter(each -> targets.suggestions().stream()
                        .noneMatch(other -> other.to().equals(each.to())));
        screen.offer(Action.command("Split it", entry.id().source() + "/assign"))
                .add(new Card(
                        "What it may be",
                        table(Stream.concat(suggested, standing).toList(), targets)));
        if (visit.has(Who.TREASURER)) {
            screen.add(finder(targets));
        }
    }

    private Card finder(EntryTargets targets) {
        String text = visit.parameter("find");
        Card card = new Card(
                "Find a customer or a contract",
                Form.of(
                        Form.Purpose.FILTER,
                        Address.of(entry.id().source()),
                        "Find",
                        List.of(Input.of("find", "Name, ID or reference", Input.Control.TEXT, text, true, "")),
                        List.of()));
        List<Account> found = text.isEmpty() || text.length() > LONGEST_SEARCH ? List.of() : targets.matching(text);
        return card.add(
                table(found.stream().map(to -> new Candidate(to, "")).toList(), targets)
                        .ifEmpty(
                                text.isEmpty()
                                        ? ""
                                        : "Nothing that can take this money goes by that. A contract needs its whole ID or its payment reference."));
    }

    private DataTable<Candidate> table(List<Candidate> candidates, EntryTargets targets) {
        return DataTable.of(candidates)
                .column("Assign to", each -> BankWords.target(visit, each.to()))
                .column("Why", each -> Shown.text(each.why()))
                .actions(each -> List.of(targets.assign("Assign", each.to())));
    }

    private void matched(Screen screen) {
        boolean paidOut = entry.parts().stream().anyMatch(BankEntryForms::isPayout);
        screen.offer(Action.command(BankEntryForms.undoTitle(entry), entry.id().source() + "/unassign")
                        .dangerous()
                        .onlyIf(!entry.parts().isEmpty())
                        .closedIf(paidOut, "An entry that paid or returned a payout cannot be undone."))
                .next(
                        visit
                                .query("/bank-entries", BankEntryView.class)
                                .with("status", EntryStatus.Unmatched)
                                .first(1)
                                .stream()
                                .findFirst()
                                .map(next -> Action.link(
                                        "Explain the next entry", next.id().source()))
                                .orElse(Action.link("All entries", "/bank-entries"))
                                .onlyIf(visit.has(Who.TREASURER)))
                .add(new Card(
                                "Matched to",
                                DataTable.of(entry.parts())
                                        .column("For", part -> BankWords.target(visit, part.to()))
                                        .amount("Amount", part -> visit.show().money(part.amount(), entry.asset())))
                        .about(requireNonNullElse(entry.note(), "")));
    }

    /** The position of the event that may have recorded the same money by hand. */
    private Optional<Long> twin() {
        return visit
                .query("/events", CloudEvent.class)
                .with("source", entry.id().source())
                .first(1)
                .stream()
                .findFirst()
                .map(line -> new Timeline(visit).read(line).data())
                .map(event -> event instanceof BankEntryEvent.BankEntryBooked booked ? booked.twin() : null);
    }

    private static String obstacle(String code) {
        return switch (code) {
            case "PossibleDuplicate" ->
                "The same amount was lately recorded by hand for this customer. If that is this money, say so, and it will not count twice.";
            case "AssetMismatch" -> "Its reference belongs to a contract in another currency.";
            case "PartyErased" -> "Its reference belongs to a customer who has been erased.";
            default -> "What its reference belongs to did not take the money: " + Words.lowered(Words.of(code)) + '.';
        };
    }
}
