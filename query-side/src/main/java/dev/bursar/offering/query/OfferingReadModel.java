package dev.bursar.offering.query;

import dev.bursar.core.query.ReadModel;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(5)
final class OfferingReadModel extends ReadModel {
    static final String NAME = "offerings";

    OfferingReadModel() {
        super(
                NAME,
                5,
                List.of(
                        OfferingRow.class,
                        StakeRow.class,
                        SpanRow.class,
                        PeriodRow.class,
                        PayoutRow.class,
                        ReportRow.class,
                        ListedRow.class,
                        IssuerRow.class,
                        NamespaceRow.class,
                        TestnetRow.class));
    }
}
