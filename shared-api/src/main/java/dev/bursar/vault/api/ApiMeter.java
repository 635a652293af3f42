package dev.bursar.vault.api;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.vault.api.VaultEvent.MeterEvent;
import dev.bursar.vault.api.VaultEvent.VaultCharged;
import dev.bursar.vault.api.VaultEvent.VaultCounterReset;
import dev.bursar.vault.api.VaultEvent.VaultPriceSet;
import dev.bursar.vault.api.VaultEvent.VaultQuotaSet;
import dev.bursar.vault.api.VaultEvent.VaultRefunded;
import org.jspecify.annotations.Nullable;

/**
 * One API of one vault.
 *
 * @param resets how often the counter has been reset, which tells whether a past charge is still in it
 */
public record ApiMeter(
        @Nullable Amount price, long count, @Nullable Long quota, long resets) {
    public static final ApiMeter UNUSED = new ApiMeter(null, 0, null, 0);

    public ApiMeter after(MeterEvent event) {
        if (event instanceof VaultCharged e) {
            return new ApiMeter(price, e.count(), quota, resets);
        }
        if (event instanceof VaultRefunded e) {
            return new ApiMeter(price, requireNonNullElse(e.count(), count), quota, resets);
        }
        if (event instanceof VaultPriceSet e) {
            return new ApiMeter(e.price(), count, quota, resets);
        }
        if (event instanceof VaultQuotaSet e) {
            return new ApiMeter(price, count, e.quota(), resets);
        }
        return event instanceof VaultCounterReset ? new ApiMeter(price, 0, quota, resets + 1) : this;
    }
}
