package dev.bursar.market.api;

import static dev.bursar.market.api.MarketError.MarketNotFound;

import dev.bursar.core.api.ErrorCode;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.ContractId;

public record MarketId(String value) implements ContractId {
    @Override
    public Account account() {
        return Account.of("market", this);
    }

    @Override
    public String source() {
        return "/markets/" + value;
    }

    @Override
    public ErrorCode notFoundCode() {
        return MarketNotFound;
    }
}
