package dev.bursar.bank.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bank's answer to a payment file. A payment's own status wins over its batch's, and that over the file's.
 *
 * @param messageId of the file that it answers
 */
public record StatusReport(String messageId, @Nullable Ruling ofFile, List<ReportedBatch> batches) {
    /** The reason is the bank's code. */
    public record Ruling(boolean rejected, @Nullable String reason) {}

    public record ReportedBatch(String batchId, @Nullable Ruling ruling, List<ReportedPayment> payments) {}

    public record ReportedPayment(
            String endToEndId, @Nullable Ruling ruling) {}
}
