package dev.bursar.core.catalog;

import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.ContractId;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Which contract an account belongs to. The kinds of account are those of the contracts that a command can create. */
@Component
public final class ContractAccounts {
    private final Map<String, Shape.Struct> idByKind;

    ContractAccounts(CommandCatalog commands) {
        idByKind = commands.all().stream()
                .filter(CommandRoute::creates)
                .map(route -> route.shape().field("id").accessor().getReturnType())
                .filter(ContractId.class::isAssignableFrom)
                .map(Shape::of)
                .collect(Collectors.toUnmodifiableMap(
                        id -> ((ContractId) id.create("any")).account().kind(), id -> id));
    }

    /** Null if no contract's account is of this kind. The contract need not exist. */
    public @Nullable ContractId ownerOf(Account account) {
        Shape.Struct id = idByKind.get(account.kind());
        return id == null ? null : (ContractId) id.create(account.ownerId());
    }
}
