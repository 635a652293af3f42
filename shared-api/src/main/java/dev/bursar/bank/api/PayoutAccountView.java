package dev.bursar.bank.api;

import dev.bursar.core.api.Personal;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record PayoutAccountView(
        PartyId party,
        @Personal @Nullable String name,
        @Personal @Nullable String iban,
        @Personal @Nullable String bic,
        Instant usableAt) {}
