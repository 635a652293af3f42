package dev.bursar.server.demo;

import static dev.bursar.server.demo.Cast.ADMIN;
import static dev.bursar.server.demo.Cast.BRIGHTWATER;
import static dev.bursar.server.demo.Cast.FELIX;
import static dev.bursar.server.demo.Cast.JUNIPER;
import static dev.bursar.server.demo.Cast.LENA;
import static dev.bursar.server.demo.Cast.OMAR;
import static dev.bursar.server.demo.Cast.RAJ;
import static dev.bursar.server.demo.Stage.cents;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** A pool makes a loan each month, which comes back after six. Felix defaults, and later makes some of it good. Raj buys a kiln in instalments. */
final class LoanPlot implements Plot {
    private static final List<Cast> LENDERS = List.of(LENA, OMAR);
    private static final List<Cast> BORROWERS = List.of(JUNIPER, RAJ, BRIGHTWATER);

    private final Deque<Loan> running = new ArrayDeque<>();

    private record Loan(String id, Cast borrower, String repayment) {}

    @Override
    public void begin(Stage stage) {
        stage.post(
                ADMIN,
                "pools",
                "{'id': 'high-street', 'asset': 'USD', 'settings': {'baseRateBps': 300, 'exposureCapBps': 4000, 'maxInstalments': 24, 'lateFee': 1500, 'tierUnits': [25000, 100000]}}");
        for (Cast lender : LENDERS) {
            stage.fund(lender, "USD", cents(120_000));
            stage.post(ADMIN, "reputations/" + lender + "/set-stars", "{'stars': 100}");
            stage.post(lender, "pools/high-street/deposit", "{'amount': %d}", cents(100_000));
        }
        BORROWERS.forEach(borrower -> stage.fund(borrower, "USD", cents(8_000)));
    }

    @Override
    public void month(Stage stage, int month) {
        if (month > 6) {
            Loan due = running.remove();
            stage.post(due.borrower(), "loans/" + due.id() + "/repay", "{'amount': '%s'}", due.repayment());
        }
        Cast borrower = BORROWERS.get(month % BORROWERS.size());
        Loan loan = request(stage, borrower + "-" + month, borrower, 17_500 + 750L * (month % 5), 200);
        vouch(stage, loan, LENDERS.get(month % LENDERS.size()), 2000);
        running.add(loan);
        if (month == 3) {
            vouch(stage, request(stage, "felix-van", FELIX, 3_000, 30), OMAR, 280);
        } else if (month == 5) {
            stage.post(LENA, "loans/felix-van/check-default");
        } else if (month == 9) {
            stage.fund(FELIX, "USD", cents(500));
            stage.post(FELIX, "loans/felix-van/recover", "{'amount': %d}", cents(500));
        }
        if (month == 8) {
            borrowInInstalments(stage, "raj-kiln");
        } else if (month > 8) {
            stage.post(RAJ, "loans/raj-kiln/pay-due");
        }
    }

    @Override
    public void end(Stage stage) {
        vouch(stage, request(stage, "juniper-oven", JUNIPER, 9_000, 180), OMAR, 400);
        request(stage, "raj-tools", RAJ, 4_500, 90);
        stage.post(RAJ, "loans/raj-kiln/set-auto-pay", "{'enabled': true}");
        borrowInInstalments(stage, "raj-glazes");
        stage.post(RAJ, "loans/raj-glazes/pay-off", "{'amount': %d}", cents(1_200));
    }

    private static void borrowInInstalments(Stage stage, String id) {
        stage.post(
                RAJ, "loans", "{'id': '%s', 'pool': 'high-street', 'amount': %d, 'instalments': 12}", id, cents(1_200));
        stage.post(OMAR, "loans/" + id + "/vouch", "{'stars': 1, 'capital': %d}", cents(300));
        stage.post(OMAR, "loans/" + id + "/withdraw-vouch");
        stage.post(LENA, "loans/" + id + "/vouch", "{'stars': 2, 'capital': %d}", cents(1_100));
    }

    private static Loan request(Stage stage, String id, Cast borrower, long dollars, int termDays) {
        String repayment = stage.post(
                        borrower,
                        "loans",
                        "{'id': '%s', 'pool': 'high-street', 'amount': %d, 'termSeconds': %d}",
                        id,
                        cents(dollars),
                        Duration.ofDays(termDays).toSeconds())
                .required("repaymentAmount")
                .asString();
        return new Loan(id, borrower, repayment);
    }

    private static void vouch(Stage stage, Loan loan, Cast voucher, int capitalBps) {
        stage.post(voucher, "loans/" + loan.id() + "/vouch", "{'stars': 5, 'capitalBps': %d}", capitalBps);
    }
}
