package dev.bursar.bank.format;

import static dev.bursar.bank.format.StatementFileFault.unreadable;

import dev.bursar.bank.api.BankStatement;
import dev.bursar.bank.api.StatementLine;
import dev.bursar.core.api.Amount;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A statement, or one page of it, as a reader fills it in. */
final class StatementPage {
    /** An interim balance stands between two pages. */
    record Balance(LocalDate date, Amount amount, boolean interim) {}

    final String account;
    final List<Amount> unsplitAmounts = new ArrayList<>();
    final List<StatementLine> lines = new ArrayList<>();
    String currency = "";
    boolean continued;

    @Nullable
    Balance opening;

    @Nullable
    Balance closing;

    private @Nullable StatementFileFault fault;

    StatementPage(String account) {
        this.account = Objects.requireNonNullElse(BankTexts.clean(account), "");
    }

    /** Keeps the first fault, so that the reader can go on to other accounts' statements. */
    void attempt(Runnable reading) {
        try {
            reading.run();
        } catch (StatementFileFault found) {
            fail(found);
        }
    }

    void fail(StatementFileFault found) {
        if (fault == null) {
            fault = found;
        }
    }

    /** The first currency named is the statement's. */
    void requireCurrency(String named) {
        if (currency.isEmpty()) {
            currency = Objects.requireNonNullElse(BankTexts.clean(named), "").toUpperCase(Locale.ROOT);
        } else if (!named.isEmpty() && !named.equalsIgnoreCase(currency)) {
            throw new StatementFileFault(
                    "CurrencyMismatch",
                    "A statement in " + BankTexts.quoted(currency) + " has an amount in " + BankTexts.quoted(named)
                            + ".");
        }
    }

    boolean addsUp() {
        return opening != null
                && closing != null
                && unsplitAmounts.stream()
                        .reduce(opening.amount(), Amount::plus)
                        .equals(closing.amount());
    }

    void append(StatementPage next) {
        if (next.fault != null) {
            fail(next.fault);
        }
        if (closing != null
                && closing.interim()
                && next.opening != null
                && !closing.amount().equals(next.opening.amount())) {
            fail(
                    new StatementFileFault(
                            "StatementUnbalanced",
                            "A page of the statement of " + closing.date()
                                    + " does not open at the balance that the page before closed at. One is missing or out of order."));
        }
        unsplitAmounts.addAll(next.unsplitAmounts);
        lines.addAll(next.lines);
        closing = next.closing;
        continued = next.continued;
    }

    ReadStatement statement() {
        if (continued) {
            fail(unreadable("A statement lacks its last page. Send all its pages in one file or zip."));
        } else if (opening == null || closing == null) {
            fail(unreadable("A statement has no " + (opening == null ? "opening" : "closing") + " balance."));
        } else if (opening.interim()) {
            fail(unreadable("A statement lacks its first page. Send all its pages in one file or zip, in order."));
        } else if (currency.isEmpty()) {
            fail(unreadable("A statement names no currency."));
        } else if (fault == null) {
            return new ReadStatement(
                    account,
                    currency,
                    new BankStatement(
                            closing.date(),
                            opening.amount(),
                            closing.amount(),
                            List.copyOf(unsplitAmounts),
                            List.copyOf(lines)),
                    null);
        }
        return new ReadStatement(account, currency, null, fault);
    }
}
