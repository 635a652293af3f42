package dev.bursar.invoice.api;

import java.math.BigInteger;

/**
 * An investor's invoices that ended paid or in default.
 *
 * @param largestVolume the largest sum of their advances in any one asset
 */
public record TrackRecord(long paidCount, long defaultedCount, BigInteger largestVolume) {
    public static final TrackRecord NONE = new TrackRecord(0, 0, BigInteger.ZERO);

    /** After one more, which brought the sum in its asset to this volume. */
    public TrackRecord after(InvoiceStatus end, BigInteger volume) {
        boolean paid = end == InvoiceStatus.Paid;
        return new TrackRecord(paidCount + (paid ? 1 : 0), defaultedCount + (paid ? 0 : 1), largestVolume.max(volume));
    }

    long defaultPercent() {
        return defaultedCount == 0 ? 0 : 100 * defaultedCount / (paidCount + defaultedCount);
    }

    boolean hasVolumeAbove(long volume) {
        return largestVolume.compareTo(BigInteger.valueOf(volume)) > 0;
    }
}
