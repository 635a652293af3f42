package dev.bursar.ledger.console;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Who;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.CorrectionEvent.FundsReversed;
import dev.bursar.ledger.api.Reversal;
import dev.bursar.ledger.api.Reversible;
import dev.bursar.ledger.api.StatementEntry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** An account's entries in words. */
record StatementLines(Visit visit, Account account) {
    private static final int REVERSALS_READ = 200;

    DataTable<StatementEntry> brief(List<StatementEntry> entries) {
        return DataTable.of(entries)
                .column("Description", this::described)
                .column("Date", entry -> visit.show().day(entry.time()))
                .amount("Amount", this::signed);
    }

    DataTable<StatementEntry> whole(List<StatementEntry> entries) {
        Map<Long, Amount> reversed = new HashMap<>();
        reversalsOf(entries).forEach(reversal -> reversed.merge(reversal.position(), reversal.amount(), Amount::plus));
        Predicate<StatementEntry> undone = entry -> reversed.getOrDefault(entry.position(), Amount.ZERO)
                .isAtLeast(entry.amount().abs());
        return DataTable.of(entries)
                .column("Description", this::described)
                .column("When", entry -> visit.show().time(entry.time()))
                .amount(
                        "Amount",
                        entry -> signed(entry)
                                .withNote(
                                        !reversed.containsKey(entry.position())
                                                ? null
                                                : undone.test(entry) ? "Reversed" : "Partly reversed"))
                .number("Balance", entry -> visit.show().money(entry.balance(), entry.asset()))
                .actions(entry -> List.of(Action.command("Reverse", "/reversals")
                        .with("position", entry.position())
                        .onlyIf(isReversible(entry) && mayReverse(entry) && !undone.test(entry))));
    }

    /** One query does, unless there are more reversals than it reads. */
    private List<Reversal> reversalsOf(List<StatementEntry> entries) {
        List<Long> positions = entries.stream()
                .filter(this::isReversible)
                .map(StatementEntry::position)
                .distinct()
                .toList();
        Lookup<Reversal> all = visit.query("/reversals", Reversal.class);
        List<Reversal> latest =
                positions.isEmpty() ? List.of() : all.newestFirst().first(REVERSALS_READ);
        return latest.size() < REVERSALS_READ
                ? latest
                : positions.stream()
                        .flatMap(position -> all.with("position", position).first(REVERSALS_READ).stream())
                        .toList();
    }

    /** Whom the money came from or went to, over why. The outside world has no name to lead with. */
    private Shown described(StatementEntry entry) {
        Account other = entry.counterparty();
        String reference = entry.reference();
        if (eventOf(entry) == FundsReversed.class) {
            return visit.query(entry.source(), Reversal.class)
                    .ifReadable()
                    .map(reversal -> Shown.link("Reversal", entry.source()).withNote(reversal.reason()))
                    .orElse(Shown.text("Reversal"));
        }
        if (other.isOutside() && other.debtor() == null && !other.equals(Account.WORLD) && !account.isOutside()) {
            return fromOutside(entry);
        }
        if (other.isOutside() && other.debtor() == null) {
            return Shown.text(what(entry)).withNote(reference);
        }
        Shown name = other(entry);
        return name.withNote(what(entry)
                + (reference == null || name.text().contains('“' + reference + '”') ? "" : " · " + reference));
    }

    /** Only its event tells a receipt from money that came back. Its source is where a treasurer undoes it. */
    private Shown fromOutside(StatementEntry entry) {
        Timeline timeline = new Timeline(visit);
        Shown line = Shown.text(what(entry))
                .withNote(visit.query("/events/" + entry.position(), CloudEvent.class)
                        .ifReadable()
                        .map(event -> timeline.inWords(timeline.read(event)).text())
                        .orElse(entry.reference()));
        return KindTotals.areOpenTo(visit)
                        && visit.query(entry.source(), Object.class)
                                .ifReadable()
                                .isPresent()
                ? line.linkedTo(entry.source())
                : line;
    }

    private String what(StatementEntry entry) {
        boolean in = entry.amount().isPositive();
        Class<?> event = eventOf(entry);
        Account other = entry.counterparty();
        return switch (entry.type()) {
            case "funds_received" -> "Money paid in";
            case "funds_withdrawn" -> "Withdrawal";
            case "funds_transferred" -> in ? "Transfer received" : "Transfer sent";
            case "treasury_paid" -> "Payment from the treasury";

            default ->
                in && account.party() != null && other.isOutside() && other.debtor() == null
                        ? "Money paid in"
                        : visit.site().words().titleOf(event);
        };
    }

    private Shown other(StatementEntry entry) {
        Account other = entry.counterparty();
        if (visit.is(other.party()) || visit.is(other.debtor())) {
            return Shown.text(other.party() == null ? "Your debt" : "You");
        }
        return visit.show().accountAlone(other);
    }

    private Shown signed(StatementEntry entry) {
        Shown money = visit.show().money(entry.amount(), entry.asset());
        return entry.amount().isPositive() ? money.reworded('+' + money.text()).toned(Tone.GOOD) : money;
    }

    private boolean isReversible(StatementEntry entry) {
        return Reversible.class.isAssignableFrom(eventOf(entry));
    }

    /** Only decides where to offer it. The form asks the rules. */
    private boolean mayReverse(StatementEntry entry) {
        if (account.isOutside() || entry.counterparty().isOutside()) {
            return visit.has(Who.TREASURER)
                    && (account.equals(Account.WORLD) || entry.counterparty().equals(Account.WORLD));
        }
        return visit.has(Who.ADMIN) || visit.isSigner();
    }

    private Class<?> eventOf(StatementEntry entry) {
        return requireNonNull(visit.site().catalog().events().byName().get(entry.type()));
    }
}
