package dev.bursar.bank.command;

import static java.util.Objects.requireNonNull;

import dev.bursar.bank.command.BankEntries.BookedEntry;
import dev.bursar.core.api.Amount;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.command.Payable;
import dev.bursar.ledger.command.Payable.Payee;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The contracts that products offer as things to pay, by their accounts. */
@Component
final class PayableContracts {
    private final Map<String, Payable> byKind;

    PayableContracts(List<Payable> products) {
        byKind = products.stream().collect(Collectors.toUnmodifiableMap(Payable::accountKind, product -> product));
    }

    @Nullable
    Payee find(Account account) {
        Payable product = byKind.get(account.kind());
        return product == null ? null : product.find(account.ownerId());
    }

    void pay(Account account, BookedEntry entry, Amount amount) {
        requireNonNull(byKind.get(account.kind()))
                .receive(account.ownerId(), entry.suspense(), amount, entry.id().value());
    }
}
