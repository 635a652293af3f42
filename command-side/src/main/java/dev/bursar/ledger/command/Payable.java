package dev.bursar.ledger.command;

import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import org.jspecify.annotations.Nullable;

/** A kind of contract that money from outside can be paid into. Its product has a bean for it. */
public interface Payable {
    /**
     * One contract.
     *
     * @param beneficiary whom a payment is taken back from
     * @param recordedAt the source of the event that would have recorded the same payment by hand
     * @param viaBeneficiary true if the money must first be posted to the beneficiary's account, and its debt settled
     */
    record Payee(AssetId asset, PartyId beneficiary, String recordedAt, boolean viaBeneficiary) {}

    /** The kind of the accounts by which its contracts are named. */
    String accountKind();

    /** Null if there is no such contract. */
    @Nullable
    Payee find(String id);

    /** Records the payment, with its posting from the outside account unless it came via the beneficiary, or refuses it. */
    void receive(String id, Account from, Amount amount, String transactionId);
}
