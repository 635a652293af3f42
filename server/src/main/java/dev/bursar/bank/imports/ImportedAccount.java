package dev.bursar.bank.imports;

import dev.bursar.bank.api.BankAccountId;
import dev.bursar.core.api.Amount;
import dev.bursar.server.imports.Directory;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The bank account that a file is imported into.
 *
 * @param name its IBAN or number
 * @param balance as last read, which only helps to order statements
 */
record ImportedAccount(
        BankAccountId id,
        String name,
        String asset,
        int decimals,
        @Nullable Amount balance) {
    static ImportedAccount read(BankAccountId id, Directory directory) {
        JsonNode account = directory.get("/v1/bank-accounts/" + id.value());
        String asset = account.required("asset").asString();
        return new ImportedAccount(
                id,
                account.required(account.hasNonNull("iban") ? "iban" : "number").asString(),
                asset,
                directory.get("/v1/assets/" + asset).required("decimals").asInt(),
                account.hasNonNull("bankBalance")
                        ? new Amount(
                                new BigInteger(account.required("bankBalance").asString()))
                        : null);
    }

    String major(Amount amount) {
        return new BigDecimal(amount.value(), decimals).toPlainString() + ' ' + asset;
    }
}
