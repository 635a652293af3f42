package dev.bursar.ledger.command;

import dev.bursar.ledger.api.Account;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.command.Involvement;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** A cause names no amount: a multisig owner who executes an erasure may read no balance. */
@Component
@Order(2)
record OwnMoney(Ledger ledger) implements Involvement {
    @Override
    public Optional<String> of(PartyId party) {
        return ledger.firstAssetIn(party.account())
                .map(asset -> "holds " + asset.value())
                .or(() -> ledger.firstAssetIn(Account.debtOf(party)).map(asset -> "owes " + asset.value()));
    }
}
