package dev.bursar.bank.console;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankAccountView;
import dev.bursar.bank.api.BankEntryView;
import dev.bursar.bank.api.EntryStatus;
import dev.bursar.bank.api.EntrySuggestion;
import dev.bursar.core.api.Who;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the statements showed, with the entries that nobody has explained on top. */
record BankEntryListPage(Visit visit) {
    /** Each costs a query that compares names. */
    private static final int WITH_SUGGESTIONS = 8;

    Screen screen() {
        List<BankAccountView> all = BankDesk.accounts(visit);
        PagedList<BankEntryView> entries = new PagedList<>(
                visit.query("/bank-entries", BankEntryView.class).newestFirst(), form -> {
                    form.order("bankAccount", "status", "from", "to");
                    form.input("party", "Customer");
                    form.input("amount", "Exact amount").hint("With a minus for money that went out.");
                    if (all.stream().map(BankAccountView::asset).distinct().count() == 1) {
                        form.currency(visit.currency(all.get(0).asset()));
                    }
                });
        Card list = entries.card(
                "All entries", items -> table(items).ifEmpty("Each line of a statement that you upload appears here."));
        List<BankAccountView> accounts = all.stream()
                .filter(account -> visit.parameter("bankAccount").isEmpty()
                        || visit.parameter("bankAccount").equals(account.id().value()))
                .toList();
        BankAccountId only = accounts.size() == 1 ? accounts.get(0).id() : null;
        long unmatched = accounts.stream().mapToLong(BankDesk::unmatchedIn).sum();
        Screen screen = new Screen("Bank entries")
                .state("These are the lines of your bank statements. "
                        + (unmatched == 0
                                ? "None needs explaining."
                                : Words.count(unmatched, "entry needs", "entries need") + " explaining."))
                .next(BankDesk.uploadStatement(visit, only));
        boolean narrowed = Stream.of("party", "from", "to", "amount")
                        .anyMatch(name -> !visit.parameter(name).isEmpty())
                || visit.parameter("status").equals(EntryStatus.Matched.name());
        if (unmatched > 0 && entries.isFirstPage() && !narrowed) {
            screen.add(toExplain(only, unmatched));
        }
        return screen.add(list);
    }

    DataTable<BankEntryView> table(List<BankEntryView> entries) {
        return dated(entries)
                .column(
                        "Matched to",
                        entry -> entry.parts().size() == 1
                                ? BankWords.target(visit, entry.parts().get(0).to())
                                        .withNote(null)
                                : Shown.text(Words.capitalized(BankEventWords.targets(visit, entry.parts()))))
                .amount("Amount", this::amount)
                .status("Status", entry -> visit.show().status(entry.status()));
    }

    DataTable<BankEntryView> narrowTable(List<BankEntryView> entries) {
        return dated(entries)
                .amount("Amount", this::amount)
                .status("Status", entry -> visit.show().status(entry.status()));
    }

    static String titleOf(BankEntryView entry) {
        String name = entry.counterparty();
        return name != null && !name.isBlank() ? name : entry.amount().isNegative() ? "Money out" : "Money in";
    }

    private Card toExplain(@Nullable BankAccountId account, long count) {
        List<BankEntryView> oldest = visit.query("/bank-entries", BankEntryView.class)
                .with("bankAccount", account)
                .with("status", EntryStatus.Unmatched)
                .first(WITH_SUGGESTIONS);
        return new Card(
                        "To explain",
                        dated(oldest)
                                .column("Suggestion", this::suggestion)
                                .amount("Amount", this::amount)
                                .actions(this::actions))
                .about(
                        count > oldest.size()
                                ? "The oldest %d of %d. The next come up as you explain these."
                                        .formatted(oldest.size(), count)
                                : "A suggestion is a guess. You see what it would do before anything moves.");
    }

    private Shown suggestion(BankEntryView entry) {
        List<EntrySuggestion> all = new EntryTargets(visit, entry).suggestions();
        return all.isEmpty()
                ? Shown.NONE
                : BankWords.target(visit, all.get(0).to())
                        .withNote(visit.show().status(all.get(0).reason())
                                + (all.size() > 1 ? ". " + Words.count(all.size() - 1L, "other") + " may fit" : ""));
    }

    private List<Action> actions(BankEntryView entry) {
        EntryTargets targets = new EntryTargets(visit, entry);
        List<Action> accept = targets.suggestions().stream()
                .limit(1)
                .map(best -> targets.assign("Accept", best.to()))
                .toList();
        return Stream.concat(
                        accept.stream(),
                        Stream.of(Action.link(
                                        accept.isEmpty() ? "Explain" : "Pick another",
                                        entry.id().source())
                                .onlyIf(visit.has(Who.TREASURER))))
                .toList();
    }

    private DataTable<BankEntryView> dated(List<BankEntryView> entries) {
        return DataTable.of(entries)
                .column(
                        "Entry",
                        entry -> Shown.link(titleOf(entry), entry.id().source()).withNote(entry.text()))
                .column("Date", entry -> visit.show().date(entry.date()));
    }

    private Shown amount(BankEntryView entry) {
        return visit.show().money(entry.amount(), entry.asset());
    }
}
