package dev.bursar.loan.console;

import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.loan.api.LoanId;
import dev.bursar.loan.api.LoanStatus;
import dev.bursar.loan.api.LoanView;
import dev.bursar.loan.api.ReputationId;
import dev.bursar.party.api.PartyId;
import java.util.List;

/** Lists of loans. */
final class Loans {
    private Loans() {}

    static Lookup<LoanView> all(Visit visit) {
        return visit.query("/loans", LoanView.class);
    }

    static Lookup<LoanView> of(Visit visit, PartyId borrower) {
        return all(visit).with("borrower", borrower);
    }

    static Shown name(LoanId loan) {
        return Shown.link("Loan " + Show.shortId(loan), loan.source());
    }

    static Screen listPage(Visit visit) {
        boolean staff = visit.readsEverything();
        return new Screen("Loans")
                .state(
                        "Borrow from a pool with no collateral. A loan is paid out once lenders have vouched for it with their own money.")
                .next(Action.command("Ask for a loan", "/loans")
                        .closedIf(!Pools.exist(visit), "There is no pool to borrow from yet."))
                .offer(Action.link("See the pools", "/pools"))
                .offer(Action.link("Your stars", ReputationId.of(visit.party()).source())
                        .onlyIf(!staff))
                .tab(Action.link("All", "/loans"))
                .tab(Action.link("Seeking vouches", "/loans").with("status", LoanStatus.Pending))
                .tab(Action.link("Late", "/loans").with("overdue", true))
                .tab(Action.link("Yours", "/loans")
                        .with("borrower", visit.party())
                        .onlyIf(!staff))
                .tab(Action.link("Vouched for", "/loans")
                        .with("voucher", visit.party())
                        .onlyIf(!staff))
                .add(
                        new PagedList<>(all(visit).newestFirst(), form -> {
                                    form.order("status", "pool").input("overdue", "Late");
                                    form.input("voucher", "Vouched for by");
                                })
                                .card(
                                        "",
                                        loans -> DataTable.of(loans.stream()
                                                        .map(loan -> new LoanStanding(visit, loan))
                                                        .toList())
                                                .column(
                                                        "Loan",
                                                        each -> name(each.loan().id()))
                                                .column(
                                                        "Borrower",
                                                        each -> visit.show()
                                                                .name(each.loan()
                                                                        .borrower())
                                                                .withNote(null))
                                                .column(
                                                        "Next payment",
                                                        each -> each.isRunning()
                                                                ? visit.show()
                                                                        .day(each.loan()
                                                                                .dueAt())
                                                                : Shown.NONE)
                                                .number(
                                                        "To pay off",
                                                        each -> each.isRunning()
                                                                ? each.money(each.loan()
                                                                        .payoffAmount())
                                                                : Shown.NONE)
                                                .amount(
                                                        "Amount",
                                                        each -> each.money(
                                                                each.terms().amount()))
                                                .status("Status", LoanStanding::badge)
                                                .ifEmpty(
                                                        "Your loans appear here, with those of the pools that you lend to and all that seek vouches.")));
    }

    /** Narrow enough to stand beside other cards. */
    static DataTable<LoanStanding> table(Visit visit, List<LoanView> loans) {
        return DataTable.of(loans.stream()
                        .map(loan -> new LoanStanding(visit, loan))
                        .toList())
                .column("Loan", each -> name(each.loan().id()).withNote(each.borrower()))
                .column(
                        "Next payment",
                        each -> each.isRunning() ? visit.show().day(each.loan().dueAt()) : Shown.NONE)
                .amount("Amount", each -> each.money(each.terms().amount()))
                .status("Status", LoanStanding::badge);
    }
}
