package dev.bursar.invoice.query;

import dev.bursar.core.api.Bps;
import dev.bursar.core.query.table.RowGroup;
import dev.bursar.core.query.table.Select;
import dev.bursar.invoice.api.Category;
import dev.bursar.invoice.api.InvoiceReport;
import dev.bursar.invoice.api.InvoiceStatus;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes a report from the sums that the store gives for each kind of invoice. */
final class InvoiceTally {

    private static final Set<InvoiceStatus> FUNDED =
            Set.of(InvoiceStatus.Funded, InvoiceStatus.Paid, InvoiceStatus.Defaulted);

    private final Map<String, Long> byStatus = zeroes(InvoiceStatus.values());
    private final Map<String, Long> byCategory = zeroes(Category.values());
    private final Mean amounts = new Mean();

    private final Mean fundingSeconds = new Mean();
    private final Mean settlementSeconds = new Mean();
    private final Mean ratingHundredths = new Mean();
    private long lostCount;
    private BigInteger advanced = BigInteger.ZERO;
    private BigInteger returned = BigInteger.ZERO;
    private BigInteger netReturn = BigInteger.ZERO;
    private BigInteger fees = BigInteger.ZERO;

    private InvoiceTally() {}

    static InvoiceReport of(Select<InvoiceRow> invoices) {
        InvoiceTally tally = new InvoiceTally();
        invoices.groups(
                        List.of(InvoiceRow::status, InvoiceRow::category, InvoiceRow::unwound, InvoiceRow::rating),
                        List.of(
                                InvoiceRow::amount,
                                InvoiceRow::advance,
                                InvoiceRow::returned,
                                InvoiceRow::fees,
                                InvoiceRow::createdAt,
                                InvoiceRow::fundedAt,
                                InvoiceRow::closedAt))
                .forEach(tally::add);
        return tally.report();
    }

    private void add(RowGroup<InvoiceRow> group) {
        InvoiceStatus status = group.value(InvoiceRow::status).orElseThrow();
        long count = group.count();
        byStatus.merge(status.name(), count, Long::sum);
        byCategory.merge(group.value(InvoiceRow::category).orElseThrow().name(), count, Long::sum);
        amounts.add(group.sum(InvoiceRow::amount), count);
        returned = returned.add(group.sum(InvoiceRow::returned));
        fees = fees.add(group.sum(InvoiceRow::fees));
        if (FUNDED.contains(status)) {
            fundingSeconds.add(group.sum(InvoiceRow::fundedAt).subtract(group.sum(InvoiceRow::createdAt)), count);
            if (!group.value(InvoiceRow::unwound).orElseThrow()) {
                addAdvances(group, status);
            }
        }
        if (status == InvoiceStatus.Paid) {
            settlementSeconds.add(group.sum(InvoiceRow::closedAt).subtract(group.sum(InvoiceRow::fundedAt)), count);
        }
        group.value(InvoiceRow::rating)
                .ifPresent(rating -> ratingHundredths.add(BigInteger.valueOf(100 * rating * count), count));
    }

    private void addAdvances(RowGroup<InvoiceRow> group, InvoiceStatus status) {
        advanced = advanced.add(group.sum(InvoiceRow::advance));
        if (!status.isActive()) {
            netReturn = netReturn.add(group.sum(InvoiceRow::returned)).subtract(group.sum(InvoiceRow::advance));
        }
        if (status == InvoiceStatus.Defaulted) {
            lostCount += group.count();
        }
    }

    private InvoiceReport report() {
        return new InvoiceReport(
                amounts.count,
                byStatus,
                byCategory,
                amounts.sum,
                amounts.value(),
                fundingSeconds.count,
                advanced,
                shareOfFunded(settlementSeconds.count),
                shareOfFunded(lostCount),
                fundingSeconds.value().longValue(),
                settlementSeconds.value().longValue(),
                returned,
                netReturn,
                fees,
                ratingHundredths.count,
                ratingHundredths.value().longValue());
    }

    private Bps shareOfFunded(long count) {
        return new Bps(count * Bps.WHOLE / Math.max(1, fundingSeconds.count));
    }

    private static Map<String, Long> zeroes(Enum<?>[] keys) {
        Map<String, Long> counts = new LinkedHashMap<>();
        Arrays.stream(keys).forEach(key -> counts.put(key.name(), 0L));
        return counts;
    }

    private static final class Mean {
        private BigInteger sum = BigInteger.ZERO;
        private long count;

        void add(BigInteger total, long values) {
            sum = sum.add(total);
            count += values;
        }

        BigInteger value() {
            return sum.divide(BigInteger.valueOf(Math.max(1, count)));
        }
    }
}
