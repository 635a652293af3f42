package dev.bursar.loan.api;

import static dev.bursar.core.api.CommonError.PartyNotFound;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Target;
import dev.bursar.party.api.PartyId;

/** Every party has a reputation, from its registration on. */
public record ReputationId(String value) implements Target {
    public static ReputationId of(PartyId party) {
        return new ReputationId(party.value());
    }

    public PartyId party() {
        return new PartyId(value);
    }

    @Override
    public String source() {
        return "/reputations/" + value;
    }

    @Override
    public Target existsWith() {
        return party();
    }

    @Override
    public ErrorCode notFoundCode() {
        return PartyNotFound;
    }
}
