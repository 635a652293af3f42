package dev.bursar.invoice.console;

import dev.bursar.core.console.Lookup;
import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Meter;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.invoice.api.Dispute;
import dev.bursar.invoice.api.DisputeStatus;
import dev.bursar.invoice.api.EscrowStatus;
import dev.bursar.invoice.api.Insurance;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.InvoiceMetadata;
import dev.bursar.invoice.api.InvoicePayment;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.InvoiceView;
import java.util.List;
import java.util.Map;

/** The sections of an invoice's page. One that does not apply is empty. */
record InvoiceCards(InvoiceReading it) {
    private static final int ROWS = 8;

    Card details() {
        InvoiceView invoice = it.invoice();
        Long rating = invoice.rating();
        return new Card(
                        "Details",
                        new Facts()
                                .add("For", invoice.description())
                                .add("Invoice amount", it.money(invoice.amount()))
                                .add("Due", it.visit().show().time(invoice.dueDate()))
                                .add("Business", it.name(invoice.business()))
                                .add("Its record", it.record())
                                .add("Investor", it.name(invoice.investor()))
                                .add("Offered", it.visit().show().day(invoice.createdAt()))
                                .add(
                                        "Rating",
                                        rating == null
                                                ? null
                                                : Shown.text(rating + " of 5").withNote(invoice.feedback()))
                                .add("ID", Shown.code(invoice.id().value())))
                .footer(Timeline.statementOf(invoice.id().account(), it.visit()).onlyIf(invoice.advance() != null));
    }

    Card whereToPay() {
        return it.outstanding().isZero()
                ? new Card("")
                : new Card(
                                "Payment by the customer",
                                new Facts()
                                        .add(
                                                "Payment reference",
                                                Shown.code(it.invoice().paymentReference())))
                        .about("A bank transfer that quotes this reference goes towards what is owed here.");
    }

    Card labels() {
        Facts facts = new Facts()
                .add("Category", Shown.text(it.invoice().category().name()), it.command("Change", "set-category"));
        it.invoice()
                .tags()
                .forEach(tag -> facts.add(
                        "Tag",
                        Shown.text(tag).linkedTo("/invoices", Map.of("tag", tag)),
                        it.command("Remove", "remove-tag")
                                .with("tag", tag)
                                .rehearsed(false)
                                .onlyIf(it.isBusiness())));
        return new Card("Category and tags", facts)
                .footer(it.command("Add a tag", "add-tag"))
                .folded();
    }

    Card repayment() {
        if (it.invoice().advance() == null || it.invoice().escrowStatus() == EscrowStatus.Refunded) {
            return new Card("");
        }
        Lookup<InvoicePayment> all =
                it.visit().query(it.path() + "/payments", InvoicePayment.class).newestFirst();
        List<InvoicePayment> latest = all.first(ROWS + 1);
        return new Card(
                        "Repayment",
                        Meter.of(
                                "Repaid",
                                it.paid(),
                                it.owed(),
                                it.money(it.paid()) + " of " + it.money(it.owed()),
                                it.outstanding().isZero()
                                        ? Tone.GOOD
                                        : it.isOverdue() || it.is(InvoiceStatus.Defaulted) ? Tone.BAD : Tone.GOING),
                        payments(latest.stream().limit(ROWS).toList()))
                .about(
                        it.is(InvoiceStatus.Funded)
                                ? "Payments are held here, and reach the investor when the invoice closes."
                                : "")
                .footer(all.link("See all").onlyIf(latest.size() > ROWS));
    }

    static Screen paymentsPage(Visit visit, String id) {
        String path = "/invoices/" + id;
        Card list = new PagedList<>(
                        visit.query(path + "/payments", InvoicePayment.class).newestFirst())
                .card(
                        "",
                        items -> new InvoiceCards(new InvoiceReading(
                                        visit,
                                        visit.query(path, InvoiceView.class).one()))
                                .payments(items)
                                .ifEmpty("Nothing has been repaid yet."));
        return new Screen("Payments")
                .below(visit.show().name(new InvoiceId(id)).text(), path)
                .add(list);
    }

    private DataTable<InvoicePayment> payments(List<InvoicePayment> items) {
        return DataTable.of(items)
                .column(
                        "Paid",
                        payment -> it.visit()
                                .show()
                                .time(payment.time())
                                .withNote(payment.recovery() ? "after the default" : null))
                .column("Reference", payment -> Shown.text(payment.transactionId()))
                .amount("Amount", payment -> it.money(payment.amount()));
    }

    Card insurance() {
        Insurance insurance = it.invoice().insurance();
        return insurance == null
                ? new Card("")
                : new Card(
                        "Insurance",
                        new Facts()
                                .add("Status", it.visit().show().status(insurance.status()))
                                .add("Insurer", it.name(insurance.insurer()))
                                .add(
                                        "Cover",
                                        it.money(insurance.cover())
                                                .withNote(it.visit().show().percent(insurance.coverageBps())
                                                        + " of the advance"))
                                .add("Premium", it.money(insurance.premium()).withNote("from the investor"))
                                .add("Paid out", it.money(insurance.claim())));
    }

    Card dispute() {
        Dispute dispute = it.invoice().dispute();
        DisputeStatus status = it.invoice().disputeStatus();
        if (dispute == null || status == null) {
            return new Card("");
        }
        Show show = it.visit().show();
        Card card = new Card(
                "Dispute",
                new Facts()
                        .add("Status", show.status(status))
                        .add("Opened by", it.name(dispute.createdBy()).withNote(show.time(dispute.createdAt())))
                        .add("Reason", dispute.reason())
                        .add("Evidence", dispute.evidence())
                        .add("Resolution", dispute.resolution())
                        .add("Resolved", show.time(dispute.resolvedAt())));
        return status.isOpen() ? card : card.folded();
    }

    Card customer() {
        InvoiceMetadata about = it.invoice().metadata();
        return about == null
                ? new Card("")
                : new Card(
                                "Customer",
                                new Facts()
                                        .add("Name", about.customerName())
                                        .add("Address", about.customerAddress())
                                        .add("Tax number", about.taxId())
                                        .add("Notes", about.notes()),
                                DataTable.of(about.lineItems())
                                        .column("Item", line -> Shown.text(line.description()))
                                        .number("Quantity", line -> Shown.count(line.quantity()))
                                        .number("Unit price", line -> it.money(line.unitPrice()))
                                        .amount("Total", line -> it.money(line.total()))
                                        .total("Total", it.money(it.invoice().amount())))
                        .offer(it.command("Change", "set-metadata").onlyIf(it.is(InvoiceStatus.Pending)));
    }
}
