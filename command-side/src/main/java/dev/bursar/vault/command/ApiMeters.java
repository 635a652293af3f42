package dev.bursar.vault.command;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.Event;
import dev.bursar.core.api.Label;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexer;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.core.command.index.LookAhead;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.Ignores;
import dev.bursar.core.log.Stamp;
import dev.bursar.vault.api.ApiMeter;
import dev.bursar.vault.api.CallCarry;
import dev.bursar.vault.api.VaultCommand.ChargeCalls;
import dev.bursar.vault.api.VaultCommand.SetApiPrice;
import dev.bursar.vault.api.VaultEvent;
import dev.bursar.vault.api.VaultEvent.MeterEvent;
import dev.bursar.vault.api.VaultEvent.VaultCharged;
import dev.bursar.vault.api.VaultId;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The price, counter, quota and carry of each vault's APIs. */
@Component
@Ignores({
    VaultEvent.ReserveEvent.class,
    VaultEvent.VaultPricesAccepted.class,
    VaultEvent.VaultBalanceLow.class,
    VaultEvent.VaultLowBalanceSet.class,
    VaultEvent.MetadataWritten.class,
    VaultEvent.VaultCreated.class,
    VaultEvent.VaultDepositorSet.class,
    VaultEvent.VaultDeposited.class,
    VaultEvent.VaultWithdrawn.class,
    VaultEvent.VaultWithdrawnTo.class,
    VaultEvent.VaultDeducted.class
})
@Order(1)
final class ApiMeters implements Indexer, LookAhead {
    private final Index<ApiMeter> meters;
    private final Index<CallCarry> carries;

    ApiMeters(Indexes indexes) {
        meters = indexes.index("vault-api", ApiMeter.class);
        carries = indexes.index("vault-carry", CallCarry.class);
    }

    CallCarry carryOf(VaultId vault, Label apiId) {
        return carries.get(Key.of(vault, apiId), CallCarry.NONE);
    }

    ApiMeter of(VaultId vault, Label apiId) {
        return meters.get(Key.of(vault, apiId), ApiMeter.UNUSED);
    }

    @Override
    public void expect(Command command, Caller caller) {
        if (command instanceof ChargeCalls charge) {
            meters.expect(Key.of(charge.id(), charge.apiId()));
            carries.expect(Key.of(charge.id(), charge.apiId()));
        } else if (command instanceof SetApiPrice pricing) {
            meters.expect(Key.of(pricing.id(), pricing.apiId()));
        }
    }

    @Override
    public void on(Event event, Stamp stamp) {
        if (event instanceof MeterEvent e && e.apiId() != null) {
            meters.update(Key.of(stamp.sourceId(), e.apiId()), ApiMeter.UNUSED, meter -> meter.after(e));
        }
        if (event instanceof VaultCharged e && e.carry() != null) {
            carries.put(Key.of(stamp.sourceId(), e.apiId()), new CallCarry(e.carry(), stamp.position()));
        }
    }
}
