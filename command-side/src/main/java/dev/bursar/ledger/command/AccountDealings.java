package dev.bursar.ledger.command;

import dev.bursar.core.command.index.Indexes;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.ContractId;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.command.Dealings;
import java.util.Optional;

/** Contracts that involve their parties for as long as their accounts hold anything, or lack it. */
public abstract class AccountDealings extends Dealings<AccountDealings.Part> {
    /** The role reads like "the owner". */
    public record Part(String role, Account account, AssetId asset) {}

    private final Ledger ledger;

    protected AccountDealings(Indexes indexes, String name, Ledger ledger) {
        super(indexes, name, Part.class);
        this.ledger = ledger;
    }

    protected final void begin(PartyId party, String role, ContractId contract, AssetId asset) {
        begin(party, contract.account(), new Part(role, contract.account(), asset));
    }

    @Override
    protected final void expect(Part part) {
        ledger.expectWithShortfall(part.account(), part.asset());
    }

    @Override
    protected final Optional<String> openIn(Part part, PartyId party) {
        boolean holds = ledger.balance(part.account(), part.asset()).isPositive();
        if (!holds && ledger.shortfall(part.account(), part.asset()).isZero()) {
            return Optional.empty();
        }
        return Optional.of("is %s of %s, %s %s"
                .formatted(
                        part.role(),
                        part.account().value(),
                        holds ? "which holds" : "which has a shortfall in",
                        part.asset().value()));
    }
}
