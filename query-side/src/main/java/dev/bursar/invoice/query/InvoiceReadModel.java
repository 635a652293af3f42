package dev.bursar.invoice.query;

import dev.bursar.core.query.ReadModel;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(6)
final class InvoiceReadModel extends ReadModel {
    static final String NAME = "invoices";

    InvoiceReadModel() {
        super(
                NAME,
                7,
                List.of(
                        InvoiceRow.class,
                        PapersRow.class,
                        MarkRow.class,
                        PaymentRow.class,
                        BidRow.class,
                        KycRow.class,
                        SumRow.class,
                        PolicyRow.class,
                        NotificationRow.class,
                        InboxRow.class));
    }
}
