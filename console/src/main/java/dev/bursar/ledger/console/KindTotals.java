package dev.bursar.ledger.console;

import dev.bursar.core.api.Who;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.ledger.api.Account;
import dev.bursar.ledger.api.KindMovement;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What all the accounts of each kind hold now, for those who keep the books. */
public record KindTotals(Visit visit) {
    /** More kinds of account than any installation has. */
    public static final int MOST_KINDS = 100;

    public static boolean areOpenTo(Visit visit) {
        return visit.readsEverything() || visit.has(Who.TREASURER);
    }

    public static String nameOf(String kind) {
        return switch (kind) {
            case "party" -> "Parties' balances";
            case "debt" -> "Parties' debts";
            case "treasury" -> "Treasury";
            case "world" -> "Outside world";
            default -> Words.of(kind) + " accounts";
        };
    }

    /** In parties' own accounts and in their contracts. */
    public Shown heldForCustomers() {
        return sum(account -> !account.isOutside() && !account.equals(Account.TREASURY))
                .figure();
    }

    public Shown treasury() {
        return sum(Account.TREASURY::equals).figure();
    }

    /** The kinds that money has passed through. */
    public List<String> kinds() {
        return all().map(KindMovement::kind).distinct().sorted().toList();
    }

    private AssetSums sum(Predicate<Account> which) {
        AssetSums sums = new AssetSums(visit.show());
        all().filter(kind -> which.test(new Account(kind.kind())))
                .forEach(kind -> sums.add(kind.asset(), kind.closing()));
        return sums;
    }

    private Stream<KindMovement> all() {
        return AssetFilter.ofAll(visit).offered().stream()
                .flatMap(asset ->
                        visit
                                .query("/audit/movements", KindMovement.class)
                                .with("asset", asset)
                                .first(MOST_KINDS)
                                .stream());
    }
}
