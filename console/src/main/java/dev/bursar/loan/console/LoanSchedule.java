package dev.bursar.loan.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.loan.api.InstalmentView;
import dev.bursar.loan.api.LoanStatus;
import dev.bursar.loan.api.LoanTerms;
import dev.bursar.loan.api.LoanView;
import dev.bursar.loan.api.PoolId;
import dev.bursar.operations.query.DueQueries.Due;
import java.time.Instant;
import java.util.List;

/** A loan's payments, as a table and as a page to print. */
record LoanSchedule(Visit visit, PoolId pool, LoanStatus status) {
    static final int MOST_LINES = 360;

    static Lookup<InstalmentView> linesOf(Visit visit, String loan) {
        return visit.query("/loans/" + loan + "/schedule", InstalmentView.class);
    }

    static Amount totalOf(InstalmentView line) {
        return line.principal().plus(line.interest()).plus(line.fee());
    }

    static Screen page(Visit visit, String id) {
        Lookup<InstalmentView> lines = linesOf(visit, id);
        InstalmentView first = lines.page(1).items().get(0);
        LoanStanding standing = LoanStanding.at(visit, id);
        LoanView loan = standing.loan();
        String name = Loans.name(loan.id()).text();
        return new Screen("Schedule of " + Words.lowered(name))
                .below(name, standing.path())
                .status(standing.badge())
                .printable()
                .state("As it stands on %s.%s"
                        .formatted(
                                visit.show().day(visit.now()),
                                first.dueAt() == null && standing.isPending()
                                        ? " Its dates are set when the loan is paid out."
                                        : ""))
                .add(new Card("", new LoanSchedule(visit, loan.pool(), loan.status()).whole(standing.schedule()))
                        .footer(lines.download()))
                .add(new Card(
                        "Terms",
                        termsOf(standing)
                                .add(
                                        "Payment reference",
                                        standing.isRunning() ? Shown.code(loan.paymentReference()) : null)));
    }

    static Facts termsOf(LoanStanding standing) {
        Show show = standing.visit().show();
        LoanTerms terms = standing.terms();
        Long count = terms.instalments();
        Amount fee = terms.lateFee();
        return new Facts()
                .add("Borrower", standing.borrower())
                .add("Pool", Pools.name(standing.loan().pool()))
                .add("Amount", standing.money(terms.amount()))
                .add("Rate", LoanWords.rate(standing.visit(), terms))
                .add("Interest", standing.money(terms.interest()))
                .add(
                        "Repayment",
                        count == null
                                ? "In one sum after " + show.duration(terms.termSeconds())
                                : Words.count(count, "monthly instalment"))
                .add(
                        "Late fee",
                        fee == null || fee.isZero()
                                ? null
                                : standing.money(fee).withNote("after " + show.duration(terms.lateFeeAfterSeconds())))
                .add("Grace period", show.duration(terms.graceSeconds()))
                .add("Asked for on", show.day(standing.loan().requestedAt()))
                .add("Paid out on", show.day(standing.loan().disbursedAt()));
    }

    DataTable<InstalmentView> brief(List<InstalmentView> lines) {
        return DataTable.of(lines)
                .column("Due", this::due)
                .amount("Payment", this::payment)
                .status("Status", this::badge);
    }

    DataTable<InstalmentView> whole(List<InstalmentView> lines) {
        boolean anyPaid = lines.stream().anyMatch(line -> line.paid().isPositive());
        return DataTable.of(lines)
                .column("Due", this::due)
                .number("Principal", line -> money(line.principal()))
                .number("Interest", line -> money(line.interest()))
                .amount("Payment", this::payment)
                .number("Paid", line -> anyPaid ? money(line.paid()) : Shown.NONE)
                .status("Status", this::badge)
                .total("Principal", money(Amount.sum(lines, InstalmentView::principal)))
                .total("Interest", money(Amount.sum(lines, InstalmentView::interest)))
                .total("Payment", money(Amount.sum(lines, LoanSchedule::totalOf)))
                .total("Paid", money(Amount.sum(lines, InstalmentView::paid)));
    }

    private Shown due(InstalmentView line) {
        String number = "Payment " + line.number();
        return line.dueAt() == null
                ? Shown.label(number)
                : visit.show().day(line.dueAt()).withNote(number);
    }

    private Shown payment(InstalmentView line) {
        return money(totalOf(line))
                .withNote(line.fee().isPositive() ? "with a late fee of " + money(line.fee()) : null);
    }

    private Shown badge(InstalmentView line) {
        Instant dueAt = line.dueAt();
        if (status == LoanStatus.Defaulted && line.status() != InstalmentView.InstalmentStatus.Paid) {
            return Shown.badge("Unpaid", Tone.BAD);
        }
        return switch (line.status()) {
            case Paid -> Shown.badge("Paid", Tone.GOOD);
            case Due ->
                dueAt != null && visit.now().isAfter(dueAt)
                        ? Shown.badge("Late", Tone.BAD)
                        : Shown.badge("Due now", Tone.WARNING);
            case Upcoming -> Shown.badge(line.paid().isPositive() ? "Partly paid" : "Upcoming", Tone.NEUTRAL);
            case Waived ->
                status == LoanStatus.Repaid
                        ? Shown.badge("Paid off early", Tone.GOOD)
                        : Shown.badge("Never lent", Tone.NEUTRAL);
        };
    }

    private Shown money(Amount amount) {
        return Pools.money(visit, pool, amount);
    }
}
