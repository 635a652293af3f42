package dev.bursar.invoice.query;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Bps;
import dev.bursar.invoice.api.Category;
import dev.bursar.invoice.api.InvoiceReport;
import dev.bursar.invoice.api.InvoiceStatus;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds invoices up into a report, one at a time, so that a report of any size takes the same memory. */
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

    void add(InvoiceRow row) {
        InvoiceStatus status = row.state().status();
        byStatus.merge(status.name(), 1L, Long::sum);
        byCategory.merge(row.state().classification().category().name(), 1L, Long::sum);
        amounts.add(row.amount().value());
        returned = returned.add(row.returned());
        fees = fees.add(row.fees());
        if (FUNDED.contains(status)) {

            fundingSeconds.add(secondsBetween(row.createdAt(), row.fundedAt()));
            if (!row.state().isUnwound()) {
                addAdvance(row, status);
            }
        }
        if (status == InvoiceStatus.Paid) {
            settlementSeconds.add(secondsBetween(row.fundedAt(), row.closedAt()));
        }
        if (row.rating() != null) {
            ratingHundredths.add(BigInteger.valueOf(100 * row.rating()));
        }
    }

    private void addAdvance(InvoiceRow row, InvoiceStatus status) {
        advanced = advanced.add(row.advance().value());
        if (!status.isActive()) {
            netReturn = netReturn.add(row.returned()).subtract(row.advance().value());
        }
        if (status == InvoiceStatus.Defaulted) {
            lostCount++;
        }
    }

    InvoiceReport report() {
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

    private static BigInteger secondsBetween(@Nullable Instant from, @Nullable Instant to) {
        return BigInteger.valueOf(
                Duration.between(requireNonNull(from), requireNonNull(to)).toSeconds());
    }

    private static Map<String, Long> zeroes(Enum<?>[] keys) {
        Map<String, Long> counts = new LinkedHashMap<>();
        Arrays.stream(keys).forEach(key -> counts.put(key.name(), 0L));
        return counts;
    }

    private static final class Mean {
        private BigInteger sum = BigInteger.ZERO;
        private long count;

        void add(BigInteger value) {
            sum = sum.add(value);
            count++;
        }

        BigInteger value() {
            return sum.divide(BigInteger.valueOf(Math.max(1, count)));
        }
    }
}
