package dev.bursar.invoice.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record InvoiceSettingsView(
        @JsonUnwrapped InvoiceSettings settings,
        List<FeeLine> fees,
        @Nullable RevenueSplit revenueSplit,
        List<Category> categories) {}
