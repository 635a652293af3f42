package dev.bursar.invoice.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.math.BigInteger;

public record InvoiceMetrics(
        @JsonUnwrapped InvoiceReport report,
        long verifiedBusinesses,
        long verifiedInvestors,
        BigInteger undistributedFees) {}
