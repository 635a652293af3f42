package dev.bursar.bank.console;

import dev.bursar.bank.api.BankPayoutView;
import dev.bursar.bank.api.PaymentFileView;
import dev.bursar.bank.api.PayoutStatus;
import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that carry payouts to the bank, and what became of each. */
record PaymentFilePages(Visit visit) {
    private static final int MOST_OPEN = 5;

    Screen list() {
        Show show = visit.show();
        Card files = new PagedList<>(
                        visit.query("/payment-files", PaymentFileView.class).newestFirst())
                .card(
                        "",
                        items -> DataTable.of(items)
                                .column(
                                        "File",
                                        file -> Shown.link(
                                                        Show.shortId(file.id()),
                                                        file.id().source())
                                                .withNote(show.name(file.bankAccount())))
                                .column("Pay on", file -> show.date(file.executionDate()))
                                .number("Payouts", file -> Shown.count(file.count()))
                                .amount("Total", file -> show.money(file.total(), file.asset()))
                                .status("Status", this::badge)
                                .ifEmpty("No file has been made yet. Make one when a payout is waiting."));
        Optional<BankPayoutView> oldest = PayoutTally.of(visit, PayoutStatus.Requested, null).payouts().stream()
                .findFirst();
        return new Screen("Payment files")
                .state("Each file orders your bank to pay the payouts in it.")
                .next(oldest.map(payout -> BankDesk.makeFile(payout.bankAccount()))
                        .orElseGet(() -> Action.command("Make a payment file", "/payment-files")
                                .closed("No payout is waiting.")))
                .offer(BankDesk.uploadAnswer(visit, null))
                .add(files);
    }

    Screen one(String id) {
        PaymentFileView file =
                visit.query("/payment-files/" + id, PaymentFileView.class).one();
        Show show = visit.show();
        boolean open = has(file, PayoutStatus.Sent);
        String xml = file.id().source() + "/xml";
        Screen screen = new Screen(show.name(file.id()).text())
                .below("Payment files", "/payment-files")
                .status(badge(file))
                .state(
                        open
                                ? "Give this file to your bank once, and compare its count and total there before you sign. The payouts count as paid when a statement shows them."
                                : "The bank has dealt with every payout in this file. Do not give it to the bank again.")
                .figure("Total", show.money(file.total(), file.asset()))
                .figure("Payouts", Shown.count(file.count()))
                .figure("Pay on", show.date(file.executionDate()));
        if (open) {
            screen.next(Action.link("Download the file", xml))
                    .more(BankDesk.uploadStatement(visit, file.bankAccount()))
                    .more(BankDesk.uploadAnswer(visit, file.bankAccount()));
        } else {
            screen.more(Action.link("Download the file", xml));
        }
        return screen.more(Action.link("Download in the older format (pain.001.001.03)", xml)
                        .with("version", "03"))
                .add(new PagedList<>(payouts(file), form -> {
                            form.order("status");
                            form.input("bankAccount").omit();
                            form.input("party", "Customer");
                        })
                        .card("Payouts", new BankPayoutListPage(visit)::table))
                .aside(new Card(
                        "Details",
                        new Facts()
                                .add("From", show.name(file.bankAccount()))
                                .add("Made", show.time(file.createdAt()))
                                .add("File reference", Shown.code(file.messageId()))
                                .add("Format", "pain.001.001.09")));
    }

    /** The files of the oldest payouts that no statement has shown yet. */
    Card open() {
        List<PaymentFileView> files = PayoutTally.of(visit, PayoutStatus.Sent, null).payouts().stream()
                .flatMap(payout -> Stream.ofNullable(payout.paymentFile()))
                .distinct()
                .limit(MOST_OPEN)
                .flatMap(id -> visit.query(id.source(), PaymentFileView.class).ifReadable().stream())
                .toList();
        return new Card(
                        "Payment files awaiting the bank",
                        DataTable.of(files)
                                .column(
                                        "File",
                                        file -> Shown.link(
                                                        Show.shortId(file.id()),
                                                        file.id().source())
                                                .withNote(Words.count(file.count(), "payout")))
                                .column("Pay on", file -> visit.show().date(file.executionDate()))
                                .amount("Total", file -> visit.show().money(file.total(), file.asset()))
                                .actions(file -> List.of(
                                        Action.link("Download", file.id().source() + "/xml"))))
                .about("Give each file to your bank only once. The oldest comes first.")
                .footer(BankDesk.uploadAnswer(visit, null))
                .footer(Action.link("All payment files", "/payment-files"));
    }

    private Shown badge(PaymentFileView file) {
        if (has(file, PayoutStatus.Sent)) {
            return Shown.badge("Awaiting the bank", Tone.GOING);
        }
        if (!has(file, PayoutStatus.Settled)) {
            return Shown.badge("Came back", Tone.BAD);
        }
        return has(file, PayoutStatus.Failed) || has(file, PayoutStatus.Returned)
                ? Shown.badge("Partly paid", Tone.WARNING)
                : Shown.badge("Paid", Tone.GOOD);
    }

    private boolean has(PaymentFileView file, PayoutStatus status) {
        return payouts(file).with("status", status).hasAny();
    }

    private Lookup<BankPayoutView> payouts(PaymentFileView file) {
        return visit.query("/payouts", BankPayoutView.class).with("paymentFile", file.id());
    }
}
