package dev.bursar.bank.command;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankPayoutCommand.RejectPayouts;
import dev.bursar.bank.api.PaymentFileId;
import dev.bursar.bank.api.PayoutId;
import dev.bursar.bank.api.PayoutStatus;
import dev.bursar.bank.api.RejectedPayouts;
import dev.bursar.bank.api.StatusReport;
import dev.bursar.bank.api.StatusReport.ReportedBatch;
import dev.bursar.bank.api.StatusReport.ReportedPayment;
import dev.bursar.bank.api.StatusReport.Ruling;
import dev.bursar.bank.command.PayoutBook.Filed;
import dev.bursar.core.api.Amount;
import dev.bursar.core.catalog.Binder;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.axonframework.commandhandling.CommandHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Fails the payouts that a bank's status report rejects. The status nearest a payment wins. */
@Component
final class PayoutRejections {
    private static final int MOST_UNKNOWN_IDS = 20;
    private static final int LONGEST_REASON = 140;
    private static final String NO_REASON_GIVEN = "RJCT";
    private static final Ruling NO_RULING = new Ruling(false, null);

    private final PayoutBook book;
    private final PayoutHandlers payouts;

    PayoutRejections(PayoutBook book, PayoutHandlers payouts) {
        this.book = book;
        this.payouts = payouts;
    }

    @CommandHandler
    RejectedPayouts handle(RejectPayouts command) {
        Set<String> unknown = new LinkedHashSet<>();
        Map<PayoutId, Ruling> rulings = ofWholeFiles(command.report(), command.id(), unknown);
        rulings.putAll(ofSinglePayments(command.report(), command.id(), unknown));
        rulings.values().removeIf(ruling -> !ruling.rejected());

        List<Filed> failing = book.getAll(List.copyOf(rulings.keySet())).stream()
                .filter(filed -> filed.payout().status() == PayoutStatus.Sent)
                .toList();
        failing.forEach(book::expectBalance);
        failing.forEach(filed ->
                payouts.fail(filed, reasonIn(rulings.getOrDefault(filed.payout().id(), NO_RULING))));
        return new RejectedPayouts(
                failing.size(),
                Amount.sum(failing, filed -> filed.payout().amount()),
                unknown.stream().limit(MOST_UNKNOWN_IDS).toList());
    }

    /** A file is one batch, and its message id names both. */
    private Map<PayoutId, Ruling> ofWholeFiles(StatusReport report, BankAccountId account, Set<String> unknown) {
        Ruling ofFile = nearest(report.ofFile(), NO_RULING);
        Map<PaymentFileId, Ruling> files = new LinkedHashMap<>();
        fileOf(report.messageId(), account, unknown).ifPresent(file -> files.put(file, ofFile));
        for (ReportedBatch batch : report.batches()) {
            fileOf(batch.batchId(), account, unknown)
                    .ifPresent(file -> files.put(file, nearest(batch.ruling(), files.getOrDefault(file, ofFile))));
        }
        Map<PayoutId, Ruling> rulings = new LinkedHashMap<>();
        files.forEach((file, ruling) -> {
            if (ruling.rejected()) {
                book.sentIn(file).forEach(payout -> rulings.put(payout.id(), ruling));
            }
        });
        return rulings;
    }

    private Map<PayoutId, Ruling> ofSinglePayments(StatusReport report, BankAccountId account, Set<String> unknown) {
        expectPayouts(report.batches().stream()
                .flatMap(batch -> batch.payments().stream())
                .map(ReportedPayment::endToEndId)
                .toList());
        Map<PayoutId, Ruling> rulings = new LinkedHashMap<>();
        for (ReportedBatch batch : report.batches()) {
            Ruling ofBatch = nearest(batch.ruling(), nearest(report.ofFile(), NO_RULING));
            for (ReportedPayment payment : batch.payments()) {
                PayoutBook.Tracked payout = book.withEndToEndId(payment.endToEndId());
                if (payout == null || !payout.bankAccount().equals(account)) {
                    unknown.add(payment.endToEndId());
                } else {
                    rulings.put(payout.id(), nearest(payment.ruling(), rulings.getOrDefault(payout.id(), ofBatch)));
                }
            }
        }
        return rulings;
    }

    private void expectPayouts(List<String> endToEndIds) {
        endToEndIds.forEach(book::expectEndToEndId);
        book.getAll(endToEndIds.stream()
                .flatMap(id -> Stream.ofNullable(book.idWithEndToEndId(id)))
                .toList());
    }

    private Optional<PaymentFileId> fileOf(String messageId, BankAccountId account, Set<String> unknown) {
        Optional<PaymentFileId> file = book.filesNamedIn(messageId).stream()
                .filter(named -> account.equals(book.accountOf(named)))
                .findFirst();
        if (file.isEmpty() && !messageId.isBlank()) {
            unknown.add(messageId);
        }
        return file;
    }

    /** A rejection that gives no reason has that of the rejection around it. */
    private static Ruling nearest(@Nullable Ruling own, Ruling around) {
        return own == null || (own.rejected() && own.reason() == null && around.rejected()) ? around : own;
    }

    private static String reasonIn(Ruling ruling) {
        return Binder.printable(requireNonNullElse(ruling.reason(), NO_REASON_GIVEN), LONGEST_REASON);
    }
}
