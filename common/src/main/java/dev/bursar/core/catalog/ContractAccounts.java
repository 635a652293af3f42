package dev.bursar.core.catalog;

import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.ContractId;
import dev.bursar.ledger.api.HasSideAccount;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
                .map(type -> (ContractId) Shape.of(type).create("any"))
                .<ContractId>flatMap(id -> id instanceof HasSideAccount two ? Stream.of(id, two.side()) : Stream.of(id))
                .collect(Collectors.toUnmodifiableMap(id -> id.account().kind(), id -> Shape.of(id.getClass())));
    }

    /** Null if no contract's account is of this kind. The contract need not exist. */
    public @Nullable ContractId ownerOf(Account account) {
        Shape.Struct id = idByKind.get(account.kind());
        return id == null ? null : (ContractId) id.create(account.ownerId());
    }
}
