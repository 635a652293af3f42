package dev.bursar.invoice.api;

import dev.bursar.core.api.Amount;
import dev.bursar.invoice.api.PolicyEvent.InvoiceFeeSet;
import dev.bursar.invoice.api.PolicyEvent.InvoiceRevenueSplitSet;
import dev.bursar.invoice.api.PolicyEvent.InvoiceSettingsChanged;
import org.jspecify.annotations.Nullable;

/** All that the admin has set for invoices. */
public record InvoicePolicy(
        InvoiceSettings settings,
        FeeSchedule fees,
        @Nullable RevenueSplit revenueSplit) {
    public static final InvoicePolicy DEFAULT = new InvoicePolicy(InvoiceSettings.DEFAULT, FeeSchedule.DEFAULT, null);

    public InvoicePolicy after(PolicyEvent event) {
        return new InvoicePolicy(
                event instanceof InvoiceSettingsChanged e ? settings.after(e) : settings,
                event instanceof InvoiceFeeSet e ? fees.with(e.line()) : fees,
                event instanceof InvoiceRevenueSplitSet e ? e.split() : revenueSplit);
    }

    public ServiceFees serviceFees(Amount advance, VolumeTier tier) {
        return settings.serviceFeesEnabled() ? fees.fix(advance, tier) : ServiceFees.NONE;
    }
}
