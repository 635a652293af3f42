package dev.bursar.bank.console;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.bank.api.BankAccountView;
import dev.bursar.bank.api.BankEntryId;
import dev.bursar.bank.api.BankEntryView;
import dev.bursar.bank.api.BankPayoutView;
import dev.bursar.bank.api.PaymentFileId;
import dev.bursar.bank.api.PaymentFileView;
import dev.bursar.core.api.Who;
import dev.bursar.server.console.Block;
import dev.bursar.server.console.PageHints;
import dev.bursar.server.console.PageHints.Menu;
import dev.bursar.server.console.PageHints.Tone;
import dev.bursar.server.console.ProductPages;
import dev.bursar.server.console.Visit;
import dev.bursar.server.present.MoneyFields;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(9)
final class BankPages implements ProductPages {
    @Override
    public void describe(PageHints hints) {
        hints.menu(Menu.MONEY, "bank-accounts", "bank-entries", "payouts", "payment-files")
                .columns(
                        BankAccountView.class,
                        "id holderName iban number asset bankBalance statementDate unmatchedCount")
                .columns(BankEntryView.class, "id date counterparty text amount note status")
                .columns(BankPayoutView.class, "id party amount requestedAt paymentFile reason status")
                .columns(PaymentFileView.class, "id bankAccount executionDate count total")
                .linked(BankAccountId.class)
                .linked(BankEntryId.class)
                .linked(PaymentFileId.class)
                .tone(Tone.good, "Matched", "Settled")
                .tone(Tone.bad, "Returned")
                .tone(Tone.going, "Unmatched", "Requested", "Sent")
                .report("/audit/safeguarding");
    }

    @Override
    public void describeMoney(MoneyFields money) {
        money.currencyField("bankAccount");
    }

    @Override
    public List<Block> waiting(Visit visit) {
        if (!visit.queries().reader().has(Who.TREASURER)) {
            return List.of();
        }
        return Stream.of(
                        visit.list("Unmatched bank entries", "/bank-entries", Map.of("status", "Unmatched")),
                        visit.list("Payouts waiting for a file", "/payouts", Map.of("status", "Requested")))
                .flatMap(List::stream)
                .toList();
    }
}
