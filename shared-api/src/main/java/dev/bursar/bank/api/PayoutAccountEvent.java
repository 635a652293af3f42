package dev.bursar.bank.api;

import dev.bursar.core.api.Event;
import dev.bursar.core.api.EventType;
import dev.bursar.core.api.Personal;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The source of each is its party. */
public sealed interface PayoutAccountEvent extends Event {
    @EventType("payout_account_set")
    record PayoutAccountSet(
            PartyId party,
            @Personal(of = "party", alwaysSealed = true) String name,
            @Personal(of = "party", alwaysSealed = true) String iban,

            @Personal(of = "party", alwaysSealed = true) @Nullable
            String bic,

            Instant usableAt)
            implements PayoutAccountEvent {}

    @EventType("payout_account_confirmed")
    record PayoutAccountConfirmed(PartyId party) implements PayoutAccountEvent {}
}
