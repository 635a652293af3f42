package dev.bursar.loan.console;

import dev.bursar.core.api.Patch;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.present.Fields;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.loan.api.PoolView;
import dev.bursar.loan.api.Reputation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One of a pool's settings, in people's words. */
record PoolSetting(String group, String name, String label, String hint) {
    /** Names, in a link, the group that the form shows unfolded. */
    static final String GROUP = "_group";

    static final String RATES = "Rates";
    private static final String TERMS = "Terms";
    private static final String VOUCHING = "Vouching";
    private static final String SIZES = "Loan sizes";

    static final List<PoolSetting> ALL = List.of(
            new PoolSetting(
                    RATES,
                    "baseRateBps",
                    "Base rate",
                    "When nothing is lent. A rate is for the whole term of a loan in one sum, and yearly for instalments."),
            new PoolSetting(RATES, "optimalUtilizationBps", "Target part lent", "Past this, the rate rises steeply."),
            new PoolSetting(
                    RATES,
                    "slope1Bps",
                    "Rise up to the target",
                    "What is added to the rate by the time the target is reached."),
            new PoolSetting(
                    RATES, "slope2Bps", "Rise past the target", "What is added on top by the time all is lent."),
            new PoolSetting(RATES, "maxRateBps", "Highest rate", ""),
            new PoolSetting(
                    RATES,
                    "starDiscountBps",
                    "Discount for each star",
                    "The part of the rate that each of a borrower's free stars takes off."),
            new PoolSetting(RATES, "maxDiscountBps", "Largest discount", ""),
            new PoolSetting(RATES, "reserveFactorBps", "Reserves' part of interest", "Lenders get the rest."),
            new PoolSetting(TERMS, "termSeconds", "Usual term", "For a loan in one sum whose borrower names no term."),
            new PoolSetting(TERMS, "maxTermSeconds", "Longest term", ""),
            new PoolSetting(
                    TERMS, "maxInstalments", "Most instalments", "They are monthly. With 0, the pool offers none."),
            new PoolSetting(TERMS, "lateFee", "Late fee", "Owed once on each late instalment."),
            new PoolSetting(TERMS, "lateFeeAfterSeconds", "Late fee after", ""),
            new PoolSetting(
                    TERMS,
                    "graceSeconds",
                    "Grace period",
                    "How late a payment may be before the loan can be declared in default."),
            new PoolSetting(TERMS, "pendingSeconds", "Request stays open for", ""),
            new PoolSetting(TERMS, "lockSeconds", "Deposit locked for", ""),
            new PoolSetting(VOUCHING, "minCoverageBps", "Part that vouches must cover", ""),
            new PoolSetting(
                    VOUCHING, "exposureCapBps", "Most staked on one borrower", "As a part of all that is in the pool."),
            new PoolSetting(
                    VOUCHING,
                    "minStarsToVouch",
                    "Stars needed to vouch",
                    "Everyone starts with %d.".formatted(Reputation.FIRST_STARS)),
            new PoolSetting(VOUCHING, "boostStars", "Stars earned by a good vouch", ""),
            new PoolSetting(VOUCHING, "cooldownSeconds", "Newcomers earn no stars for", ""),
            new PoolSetting(
                    SIZES,
                    "tierUnits",
                    "Medium and large loans start at",
                    "Two whole amounts with a comma between them, such as 1000,10000."),
            new PoolSetting(
                    SIZES,
                    "tierStars",
                    "Stars a borrower needs",
                    "For a small, a medium and a large loan, with commas between them."),
            new PoolSetting(
                    SIZES,
                    "tierVouches",
                    "Vouches a loan needs",
                    "For a small, a medium and a large loan, with commas between them."));

    static List<Card> cards(Visit visit, PoolView pool) {
        return ALL.stream()
                .map(PoolSetting::group)
                .distinct()
                .map(group -> {
                    Facts facts = new Facts();
                    ALL.stream()
                            .filter(setting -> setting.group().equals(group))
                            .forEach(setting -> facts.add(
                                    setting.label(),
                                    setting.shown(
                                            visit, Fields.of(pool.settings()).find(setting.name()), pool.asset())));
                    return new Card("Settings: " + Words.lowered(group), facts)
                            .offer(Action.command(
                                            "Change " + Words.lowered(group),
                                            pool.id().source() + "/configure")
                                    .with(GROUP, group))
                            .folded();
                })
                .toList();
    }

    /** "base rate set to 3% and grace period set to 7 days". */
    static String inWords(Visit visit, Patch changes, AssetId asset) {
        return Words.listed(ALL.stream()
                .filter(setting -> changes.values().containsKey(setting.name()))
                .map(setting -> Words.lowered(setting.label()) + " set to "
                        + setting.shown(visit, changes.values().get(setting.name()), asset))
                .toList());
    }

    private Shown shown(Visit visit, @Nullable Object value, AssetId asset) {
        return value instanceof List<?> counts
                ? Shown.text(counts.stream()
                        .map(count ->
                                visit.show().any(name, count, Optional.empty()).text())
                        .collect(Collectors.joining(" / ")))
                : visit.show().any(name, value, Optional.of(visit.currency(asset)));
    }
}
