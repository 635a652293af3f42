package dev.bursar.bank.query;

import dev.bursar.bank.api.BankPayoutQuery.GetPaymentFile;
import dev.bursar.bank.api.BankPayoutQuery.GetPaymentOrder;
import dev.bursar.bank.api.BankPayoutQuery.ListPaymentFiles;
import dev.bursar.bank.api.PaymentFileView;
import dev.bursar.bank.api.PaymentOrder;
import dev.bursar.bank.api.PaymentOrder.OrderedTransfer;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Readers;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class PaymentFileQueries {
    @QueryHandler
    Page<PaymentFileView> handle(ListPaymentFiles query, Views views, Paging paging) {
        return views.from(PaymentFileRow.class)
                .where(PaymentFileRow::bankAccount)
                .isIfGiven(query.bankAccount())
                .page(PaymentFileRow::position, paging, PaymentFileRow::summary);
    }

    @QueryHandler
    PaymentFileView handle(GetPaymentFile query, Views views) {
        return views.existing(PaymentFileRow.class, query.id()).summary();
    }

    @QueryHandler
    PaymentOrder handle(GetPaymentOrder query, Reader reader, Views views) {
        reader.requireAmong(Readers.AUDITORS_AND_TREASURERS);
        PaymentFileView file = views.existing(PaymentFileRow.class, query.id()).summary();
        List<OrderedTransfer> transfers = views.from(BankPayoutRow.class)
                .where(BankPayoutRow::paymentFile)
                .is(file.id())
                .all(BankPayoutRow::position)
                .map(BankPayoutRow::payout)
                .map(payout -> new OrderedTransfer(
                        payout.party(),
                        payout.endToEndId(),
                        payout.amount(),
                        payout.name(),
                        payout.iban(),
                        payout.bic(),
                        payout.text()))
                .toList();
        return new PaymentOrder(
                file, views.get(PayingAccountRow.class, file.bankAccount()).opened(), transfers);
    }
}
