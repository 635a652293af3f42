package dev.bursar.governance.api;

import static dev.bursar.governance.api.GovernanceError.AdminNotSet;
import static dev.bursar.governance.api.GovernanceError.NoPendingTransfer;

import dev.bursar.core.api.Refusal;
import dev.bursar.governance.api.OfficeEvent.AdminRenounced;
import dev.bursar.governance.api.OfficeEvent.AdminTransferCancelled;
import dev.bursar.governance.api.OfficeEvent.AdminTransferCompleted;
import dev.bursar.governance.api.OfficeEvent.AdminTransferInitiated;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The admin's office.
 *
 * @param admin null once it is renounced
 * @param transfer the pending one, live or not
 */
public record Office(@Nullable PartyId admin, @Nullable Transfer transfer) {
    static final Office VACANT = new Office(null, null);

    public record Transfer(PartyId newAdmin, Instant liveUntil) {
        public boolean isLive(Instant now) {
            return !now.isAfter(liveUntil);
        }
    }

    Office after(OfficeEvent event) {
        if (event instanceof AdminTransferInitiated e) {
            return new Office(admin, new Transfer(e.newAdmin(), e.liveUntil()));
        }
        if (event instanceof AdminTransferCompleted e) {
            return new Office(e.newAdmin(), null);
        }
        if (event instanceof AdminTransferCancelled) {
            return new Office(admin, null);
        }
        return event instanceof AdminRenounced ? VACANT : this;
    }

    public PartyId requireAdmin() {
        return Refusal.unlessNull(admin, AdminNotSet, "The admin's office has been renounced, for good.");
    }

    public Transfer requireTransfer() {
        return Refusal.unlessNull(transfer, NoPendingTransfer, "No transfer of the admin's office is pending.");
    }

    public @Nullable Transfer liveTransfer(Instant now) {
        return transfer != null && transfer.isLive(now) ? transfer : null;
    }
}
