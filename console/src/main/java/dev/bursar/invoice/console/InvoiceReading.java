package dev.bursar.invoice.console;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Bps;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.invoice.api.BusinessRecord;
import dev.bursar.invoice.api.DisputeStatus;
import dev.bursar.invoice.api.EscrowStatus;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.InvoiceSettingsView;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.InvoiceView;
import dev.bursar.invoice.api.Proceeds;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An invoice as it stands for the visitor. Amounts that it lacks, or that the visitor is not told, count as zero. */
record InvoiceReading(Visit visit, InvoiceView invoice) {
    static InvoiceReading of(FormDesign<?> form) {
        return new InvoiceReading(form.visit(), form.target(InvoiceView.class));
    }

    /** For a proposal, whose signers may be unable to read the invoice. */
    static String titleIn(FormDesign<?> form) {
        return form.visit()
                .query("/invoices/" + form.id(), InvoiceView.class)
                .ifReadable()
                .map(invoice -> new InvoiceReading(form.visit(), invoice).fullTitle())
                .orElse("the invoice " + Show.shortId(new InvoiceId(form.id())));
    }

    static InvoiceSettingsView settings(Visit visit) {
        return visit.query(InvoiceSettingsPage.PATH, InvoiceSettingsView.class).one();
    }

    String path() {
        return invoice.id().source();
    }

    String title() {
        return "invoice " + invoice.number();
    }

    /** For staff, since two businesses may use one number. */
    String fullTitle() {
        return title() + " of " + visit.show().name(invoice.business()).text();
    }

    Shown link() {
        return Shown.link(invoice.number(), path()).withNote(InvoiceWords.cut(invoice.description(), 48));
    }

    Action command(String text, String verb) {
        return Action.command(text, path() + '/' + verb);
    }

    Shown money(@Nullable Amount amount) {
        return visit.show().money(amount, invoice.asset());
    }

    Shown name(@Nullable PartyId party) {
        return visit.is(party) ? Shown.text("You") : visit.show().name(party).withNote(null);
    }
    /** For the middle of a sentence. */
    String who(@Nullable PartyId party) {
        return visit.is(party) ? "you" : visit.show().name(party).text();
    }

    boolean is(InvoiceStatus status) {
        return invoice.status() == status;
    }

    boolean isBusiness() {
        return visit.is(invoice.business());
    }

    boolean isInvestor() {
        return visit.is(invoice.investor());
    }

    boolean isLosingBidder() {
        return invoice.createdAt() == null;
    }

    boolean isOverdue() {
        return Boolean.TRUE.equals(invoice.overdue());
    }

    boolean isHeld() {
        return invoice.escrowStatus() == EscrowStatus.Held;
    }

    boolean isDisputed() {
        DisputeStatus dispute = invoice.disputeStatus();
        return dispute != null && dispute.isOpen();
    }

    boolean isUnfunded() {
        return is(InvoiceStatus.Pending) || is(InvoiceStatus.Verified);
    }

    boolean takesBids() {
        return is(InvoiceStatus.Verified) && !isDisputed() && visit.now().isBefore(invoice.dueDate());
    }

    Amount advance() {
        return requireNonNullElse(invoice.advance(), Amount.ZERO);
    }

    Amount owed() {
        return requireNonNullElse(invoice.owed(), Amount.ZERO);
    }

    Amount paid() {
        return requireNonNullElse(invoice.paid(), Amount.ZERO);
    }

    Amount outstanding() {
        return requireNonNullElse(invoice.outstanding(), Amount.ZERO);
    }

    Amount serviceFee() {
        return requireNonNullElse(invoice.serviceFee(), Amount.ZERO);
    }
    /** What the investor gets if all that is owed is paid. */
    Proceeds proceeds() {
        return Proceeds.of(owed(), advance(), requireNonNullElse(invoice.platformFeeBps(), Bps.ZERO));
    }

    Instant lastStep() {
        return requireNonNullElse(invoice.fundedAt(), requireNonNullElse(invoice.createdAt(), visit.now()));
    }

    Instant graceEnds() {
        return invoice.dueDate().plusSeconds(settings(visit).settings().gracePeriodSeconds());
    }

    Shown dueDay() {
        return visit.show().day(invoice.dueDate());
    }

    Shown due() {
        return invoice.status().isActive() && !isLosingBidder()
                ? dueDay().withNote(visit.show().fromNow(invoice.dueDate()))
                : dueDay();
    }

    Shown record() {
        BusinessRecord record = invoice.businessRecord();
        return record == null
                ? Shown.NONE
                : Shown.text(
                        record.paidCount() + record.defaultedCount() == 0
                                ? "No history yet"
                                : "%d repaid, %d defaulted".formatted(record.paidCount(), record.defaultedCount()));
    }
    /** The stored status says nothing of time, disputes or the advance. */
    Shown badge() {
        if (isLosingBidder()) {
            return Shown.badge("Went to another bid", Tone.NEUTRAL);
        }
        if (isDisputed()) {
            return Shown.badge(isOverdue() ? "Overdue, disputed" : "Disputed", Tone.BAD);
        }
        if (isOverdue()) {
            return Shown.badge("Overdue", Tone.BAD);
        }
        if (isHeld()) {
            return Shown.badge("Awaiting release", Tone.WARNING);
        }
        if (isUnfunded() && !visit.now().isBefore(invoice.dueDate())) {
            return Shown.badge("Lapsed", Tone.NEUTRAL);
        }
        if (is(InvoiceStatus.Defaulted) && outstanding().isZero()) {
            return Shown.badge(invoice.escrowStatus() == EscrowStatus.Refunded ? "Refunded" : "Recovered", Tone.NEUTRAL)
                    .withNote("after a default");
        }
        return visit.show().status(invoice.status());
    }
}
