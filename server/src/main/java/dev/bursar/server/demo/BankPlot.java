package dev.bursar.server.demo;

import static dev.bursar.server.demo.Cast.ADMIN;
import static dev.bursar.server.demo.Cast.FELIX;
import static dev.bursar.server.demo.Cast.JUNIPER;
import static dev.bursar.server.demo.Cast.RAJ;
import static dev.bursar.server.demo.Cast.TESS;
import static dev.bursar.server.demo.Stage.cents;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/** In the autumn Tess starts to book the euro account's statements, and to pay customers out by file. */
final class BankPlot implements Plot {
    private static final String ACCOUNT = "euro";
    private static final String IBAN = "DE09000000000000000001";
    private static final String BANK = "Example Bank";
    private static final long FEE_CENTS = 750;
    private static final int FIRST_MONTH = 10;
    private static final List<Cast> CUSTOMERS = List.of(RAJ, JUNIPER);

    private long balance;
    private int entryCount;

    @Override
    public void begin(Stage stage) {
        stage.post(
                ADMIN,
                "bank-accounts",
                "{'id': '%s', 'asset': 'EUR', 'holderName': 'Demo Payments', 'iban': '%s'}",
                ACCOUNT,
                IBAN);
        setPayoutAccount(stage, RAJ, "DE72000000000000000031");
        setPayoutAccount(stage, JUNIPER, "DE45000000000000000032");
    }

    @Override
    public void month(Stage stage, int month) {
        if (month < FIRST_MONTH) {
            return;
        }
        long byHand = recordedByHand(stage);
        DemoStatement statement = statement(stage, month == FIRST_MONTH ? byHand : balance);
        List<Runnable> explanations = new ArrayList<>();
        if (month == FIRST_MONTH) {
            explanations.add(
                    explained(stage, statement, cents(500), "Demo Payments", "Float for bank charges", "treasury"));
        } else {
            if (byHand != 0) {
                explanations.add(
                        explained(stage, statement, byHand, Cast.BRIGHTWATER.fullName, "Revenue share", "world"));
            }
            payOut(stage, statement, month);
        }
        statement.add(cents(90L * month), RAJ.fullName, "Savings " + reference(stage, RAJ));
        statement.add(cents(140L * month), JUNIPER.fullName, reference(stage, JUNIPER));
        explanations.add(explained(stage, statement, -FEE_CENTS, BANK, "Account fee", "treasury"));
        book(stage, statement);
        explanations.forEach(Runnable::run);
    }

    @Override
    public void end(Stage stage) {
        DemoStatement statement = statement(stage, balance);
        String reference = reference(stage, RAJ);
        String mistyped = reference.substring(0, reference.length() - 1) + (reference.endsWith("7") ? '1' : '7');
        statement.add(cents(320), RAJ.fullName, "Savings " + mistyped);
        statement.add(cents(75), FELIX.fullName, "For my account");
        statement.add(-FEE_CENTS, BANK, "Account fee");
        book(stage, statement);
        requestPayout(stage, JUNIPER, "juniper-january", cents(650));
    }

    private static void payOut(Stage stage, DemoStatement statement, int month) {
        for (Cast customer : CUSTOMERS) {
            String id = customer + "-" + month;
            long amount = cents((customer == RAJ ? 30L : 80L) * month);
            requestPayout(stage, customer, id, amount);
            String endToEndId =
                    stage.get(customer, "payouts/" + id).required("endToEndId").asString();
            statement.add(-amount, customer.fullName, "Payout", endToEndId);
        }
        stage.post(TESS, "payment-files", "{'id': 'payouts-%d', 'bankAccount': '%s'}", month, ACCOUNT);
    }

    /** Adds a line that no rule matches, and returns what Tess does about it once it is booked. */
    private Runnable explained(
            Stage stage, DemoStatement statement, long amount, String counterparty, String text, String to) {
        String path =
                "bank-entries/" + ACCOUNT + "-" + (entryCount + statement.add(amount, counterparty, text)) + "/assign";
        return () -> stage.post(TESS, path, "{'parts': [{'to': '%s', 'amount': %d}]}", to, Math.abs(amount));
    }

    private void book(Stage stage, DemoStatement statement) {
        stage.upload(TESS, "imports/bank-statement?bankAccount=" + ACCOUNT, statement.xml());
        balance = statement.closing();
        entryCount += statement.entryCount();
    }

    private static DemoStatement statement(Stage stage, long opening) {
        return new DemoStatement(IBAN, LocalDate.ofInstant(stage.now(), ZoneOffset.UTC), opening);
    }

    /** The euros that other plots have funded, and that no statement has shown yet. */
    private static long recordedByHand(Stage stage) {
        return Long.parseLong(stage.get(TESS, "audit/safeguarding?asset=EUR")
                .required("recordedByHand")
                .asString());
    }

    private static String reference(Stage stage, Cast party) {
        return stage.get(party, "me").required("paymentReference").asString();
    }

    private static void setPayoutAccount(Stage stage, Cast party, String iban) {
        stage.post(
                party,
                "parties/" + party + "/set-payout-account",
                "{'name': '%s', 'iban': '%s'}",
                party.fullName,
                iban);
    }

    private static void requestPayout(Stage stage, Cast party, String id, long amount) {
        stage.post(
                party,
                "payouts",
                "{'id': '%s', 'bankAccount': '%s', 'amount': %d, 'text': 'Payout'}",
                id,
                ACCOUNT,
                amount);
    }
}
