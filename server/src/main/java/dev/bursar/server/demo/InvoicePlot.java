package dev.bursar.server.demo;

import static dev.bursar.server.demo.Cast.ADMIN;
import static dev.bursar.server.demo.Cast.ALDER;
import static dev.bursar.server.demo.Cast.HARBOR;
import static dev.bursar.server.demo.Cast.IVY;
import static dev.bursar.server.demo.Cast.JUNIPER;
import static dev.bursar.server.demo.Cast.KEEL;
import static dev.bursar.server.demo.Cast.MERIDIAN;
import static dev.bursar.server.demo.Cast.OMAR;
import static dev.bursar.server.demo.Cast.TESS;
import static dev.bursar.server.demo.Cast.VERA;
import static dev.bursar.server.demo.Stage.cents;

import java.util.List;

/** Alder pays on time. Harbor defaults once, and from August falls ever further behind. */
final class InvoicePlot implements Plot {
    private static final List<String> JOBS = List.of(
            "Oak staircase, Mill Lane",
            "Shop fittings, Corn Exchange",
            "Sash windows, Abbey School",
            "Library shelving, Eastgate");
    private static final Invoice DEFAULTED = new Invoice(HARBOR, 5, 9_400, IVY);

    private record Invoice(Cast business, int serial, long dollars, Cast investor) {
        String id() {
            return business + "-" + (1000 + serial);
        }

        String path(String verb) {
            return "invoices/" + id() + "/" + verb;
        }
    }

    @Override
    public void begin(Stage stage) {
        for (Cast business : List.of(ALDER, HARBOR)) {
            apply(stage, business, "businesses");
            stage.post(VERA, "businesses/" + business + "/verify");
            stage.fund(business, "USD", cents(30_000));
        }
        for (Cast investor : List.of(IVY, MERIDIAN)) {
            apply(stage, investor, "investors");
            stage.post(VERA, "investors/" + investor + "/verify", "{'baseLimit': %d, 'baseRisk': 10}", cents(250_000));
            stage.fund(investor, "USD", cents(150_000));
        }
        stage.fund(KEEL, "USD", cents(50_000));
    }

    @Override
    public void month(Stage stage, int month) {
        if (month > 1) {
            Invoice last = alders(month - 1);
            stage.post(ALDER, last.path("settle"), "{'amount': %d}", cents(last.dollars()));
            stage.post(last.investor(), last.path("rate"), "{'rating': %d}", month % 4 == 0 ? 4 : 5);
        }
        finance(stage, alders(month), 45);
        if (month >= 8) {
            finance(stage, harbors(month), 30);
        }
        switch (month) {
            case 2 -> {
                upload(stage, harbors(month), 30);
                stage.post(HARBOR, harbors(month).path("cancel"));
            }
            case 3 -> {
                accept(stage, harbors(month), 30);
                stage.post(HARBOR, harbors(month).path("refund-escrow"));
            }
            case 5 -> {
                finance(stage, DEFAULTED, 30);
                insure(stage, DEFAULTED);
            }
            case 6 -> pay(stage, DEFAULTED, "pay", 2_000);
            case 7 -> stage.post(ADMIN, DEFAULTED.path("mark-defaulted"));
            case 9 -> pay(stage, DEFAULTED, "recover", 3_000);
            case 10 -> {
                Invoice late = harbors(8);
                stage.post(
                        late.investor(),
                        late.path("forgive"),
                        "{'amount': %d, 'reason': 'One container arrived damaged'}",
                        cents(300));
                stage.post(
                        TESS, late.path("collect"), "{'amount': %d, 'transactionId': 'remittance-3310'}", cents(1_500));
            }
            case 11 -> pay(stage, harbors(9), "pay", 2_500);
            case 12 -> insure(stage, alders(month));
            default -> {}
        }
    }

    @Override
    public void end(Stage stage) {
        Invoice disputed = harbors(10);
        stage.post(
                disputed.investor(),
                disputed.path("open-dispute"),
                "{'reason': 'The customer says that it paid Harbor in November', 'evidence': 'Remittance advice 4471'}");
        accept(stage, alders(13), 60);
        for (Invoice invoice : List.of(alders(14), alders(15))) {
            offer(stage, invoice, 60);
            bid(stage, invoice, IVY, 96);
            bid(stage, invoice, MERIDIAN, 95);
        }
        offer(stage, harbors(13), 30);
        upload(stage, alders(16), 45);
        upload(stage, harbors(14), 30);
        apply(stage, JUNIPER, "businesses");
        apply(stage, OMAR, "investors");
    }

    private static Invoice alders(int serial) {
        return new Invoice(
                ALDER, serial, 8_200 + 640L * serial + 1_150L * (serial % 3), serial % 3 == 0 ? MERIDIAN : IVY);
    }

    private static Invoice harbors(int serial) {
        return new Invoice(HARBOR, serial, 5_300 + 1_870L * (serial % 4), serial == 11 ? MERIDIAN : IVY);
    }

    private static void apply(Stage stage, Cast party, String register) {
        stage.post(
                party,
                register,
                "{'kycData': '%s: proof of identity and address, and a bank reference'}",
                party.fullName);
    }

    private static void upload(Stage stage, Invoice invoice, int termDays) {
        String work = invoice.business() == ALDER
                ? JOBS.get(invoice.serial() % JOBS.size())
                : "Container haulage, run " + invoice.serial();
        stage.post(
                invoice.business(),
                "invoices",
                """
                {'id': '%s', 'number': 'INV-%d', 'asset': 'USD', 'amount': %d, 'dueDate': '%s',
                 'description': '%s', 'category': '%s'}""",
                invoice.id(),
                1000 + invoice.serial(),
                cents(invoice.dollars()),
                stage.inDays(termDays),
                work,
                invoice.business() == ALDER ? "Manufacturing" : "Services");
    }

    private static void offer(Stage stage, Invoice invoice, int termDays) {
        upload(stage, invoice, termDays);
        stage.post(VERA, invoice.path("verify"));
    }

    private static void bid(Stage stage, Invoice invoice, Cast investor, int percent) {
        long amount = cents(invoice.dollars());
        stage.post(
                investor,
                invoice.path("place-bid"),
                "{'bidId': '%s-%s', 'amount': %d, 'expectedReturn': %d}",
                invoice.id(),
                investor,
                amount * percent / 100,
                amount);
    }

    private static void accept(Stage stage, Invoice invoice, int termDays) {
        offer(stage, invoice, termDays);
        bid(stage, invoice, invoice.investor(), invoice.business() == ALDER ? 97 : 94);
        stage.post(
                invoice.business(), invoice.path("accept-bid"), "{'bidId': '%s-%s'}", invoice.id(), invoice.investor());
    }

    private static void finance(Stage stage, Invoice invoice, int termDays) {
        accept(stage, invoice, termDays);
        stage.post(VERA, invoice.path("release-escrow"));
    }

    private static void insure(Stage stage, Invoice invoice) {
        stage.post(
                invoice.investor(), invoice.path("request-insurance"), "{'insurer': '%s', 'coverageBps': 6000}", KEEL);
        stage.post(KEEL, invoice.path("accept-insurance"), "{'coverageBps': 6000}");
    }

    private static void pay(Stage stage, Invoice invoice, String verb, long dollars) {
        stage.post(
                invoice.business(),
                invoice.path(verb),
                "{'amount': %d, 'transactionId': 'wire-%d'}",
                cents(dollars),
                stage.now().getEpochSecond());
    }
}
