package dev.bursar.bank.query;

import dev.bursar.bank.api.BankQuery.GetSafeguarding;
import dev.bursar.bank.api.Safeguarding;
import dev.bursar.core.query.Views;
import dev.bursar.ledger.query.PeriodQueries;
import java.math.BigInteger;
import java.util.Map;
import java.util.Set;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class SafeguardingQueries {
    /** Any other kind of account holds customers' money, so that a new product is counted without being named. */
    private static final Set<String> NOT_CUSTOMERS = Set.of("bank", "suspense", "treasury", "debt", "world");

    @QueryHandler
    Safeguarding handle(GetSafeguarding query, Views views) {
        Map<String, BigInteger> kinds = PeriodQueries.balancesByKind(query.asset(), views);
        BigInteger atBank = kinds.getOrDefault("bank", BigInteger.ZERO).negate();
        BigInteger owed = kinds.entrySet().stream()
                .filter(kind -> !NOT_CUSTOMERS.contains(kind.getKey()))
                .map(Map.Entry::getValue)
                .reduce(BigInteger.ZERO, BigInteger::add);
        return new Safeguarding(
                query.asset(),
                atBank,
                owed,
                kinds.getOrDefault("treasury", BigInteger.ZERO),
                kinds.getOrDefault("suspense", BigInteger.ZERO),
                kinds.getOrDefault("debt", BigInteger.ZERO).negate(),
                kinds.getOrDefault("world", BigInteger.ZERO).negate(),
                atBank.subtract(owed));
    }
}
