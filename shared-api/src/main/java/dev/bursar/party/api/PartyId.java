package dev.bursar.party.api;

import static dev.bursar.core.api.CommonError.PartyNotFound;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.core.api.Target;
import dev.bursar.ledger.api.Account;

/** A person or a firm. */
public record PartyId(String value) implements Target {
    /** The actor of what the installation does by itself. It has no key, and nobody can register it. */
    public static final PartyId SYSTEM = new PartyId("system");

    public Account account() {
        return Account.of("party", this);
    }

    @Override
    public String source() {
        return "/parties/" + value;
    }

    @Override
    public ErrorCode notFoundCode() {
        return PartyNotFound;
    }
}
