package dev.bursar.core.catalog;

import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.ContractId;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which contract an account belongs to. The kinds of account are those of the contracts that a command can create. */
public final class ContractAccounts {
    private static final Map<String, Shape.Struct> ID_BY_KIND = CommandCatalog.all().stream()
            .filter(CommandRoute::creates)
            .map(route -> route.shape().field("id").accessor().getReturnType())
            .filter(ContractId.class::isAssignableFrom)
            .map(Shape::of)
            .collect(Collectors.toUnmodifiableMap(
                    id -> ((ContractId) id.create("any")).account().kind(), id -> id));

    private ContractAccounts() {}

    /** Null if no contract's account is of this kind. The contract need not exist. */
    public static @Nullable ContractId ownerOf(Account account) {
        Shape.Struct id = ID_BY_KIND.get(account.kind());
        return id == null ? null : (ContractId) id.create(account.ownerId());
    }
}
