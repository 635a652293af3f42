package dev.bursar.vault.query;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Label;
import dev.bursar.core.query.table.Table;
import dev.bursar.core.query.table.Tables;
import dev.bursar.vault.api.ApiMeter;
import dev.bursar.vault.api.CallCarry;
import dev.bursar.vault.api.VaultEvent.MeterEvent;
import dev.bursar.vault.api.VaultEvent.VaultCharged;
import dev.bursar.vault.api.VaultEvent.VaultRefunded;
import dev.bursar.vault.api.VaultId;

/**
 * One API of one vault.
 *
 * @param position that of the first event to name it
 * @param usedAt that of its last charge or refund
 */
@Table(name = "vault_api", key = "vault, apiId", indexes = "vault, position")
record ApiRow(
        VaultId vault, Label apiId, long position, ApiMeter meter, CallCarry carry, UsageTotal total, long usedAt) {
    static ApiRow of(VaultId vault, Label apiId, long positionIfNew, Tables tables) {
        ApiRow row = tables.find(ApiRow.class, vault, apiId);
        return row == null
                ? new ApiRow(vault, apiId, positionIfNew, ApiMeter.UNUSED, CallCarry.NONE, UsageTotal.NONE, 0)
                : row;
    }

    ApiRow after(MeterEvent event, long at) {
        ApiMeter next = meter.after(event);
        if (event instanceof VaultCharged e) {
            CallCarry left = new CallCarry(requireNonNullElse(e.carry(), Amount.ZERO), at);
            return new ApiRow(vault, apiId, position, next, left, total.plus(UsageTotal.of(e.calls(), e.amount())), at);
        }
        if (event instanceof VaultRefunded e) {
            UsageTotal refunded = UsageTotal.of(requireNonNull(e.calls()), e.amount());
            return new ApiRow(vault, apiId, position, next, carry, total.minus(refunded), at);
        }
        return new ApiRow(vault, apiId, position, next, carry, total, usedAt);
    }
}
