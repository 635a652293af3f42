package dev.bursar.vault.console;

import static java.util.Objects.requireNonNull;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Lexicon;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.log.Stamp;
import dev.bursar.ledger.api.MovesMoney;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolCreated;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolDeposited;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolDistributed;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolPriceSet;
import dev.bursar.vault.api.VaultEvent.VaultBalanceLow;
import dev.bursar.vault.api.VaultEvent.VaultCharged;
import dev.bursar.vault.api.VaultEvent.VaultCounterReset;
import dev.bursar.vault.api.VaultEvent.VaultCreated;
import dev.bursar.vault.api.VaultEvent.VaultDeducted;
import dev.bursar.vault.api.VaultEvent.VaultDeposited;
import dev.bursar.vault.api.VaultEvent.VaultDepositorSet;
import dev.bursar.vault.api.VaultEvent.VaultLowBalanceSet;
import dev.bursar.vault.api.VaultEvent.VaultMetadataSet;
import dev.bursar.vault.api.VaultEvent.VaultMetadataUpdated;
import dev.bursar.vault.api.VaultEvent.VaultPriceSet;
import dev.bursar.vault.api.VaultEvent.VaultPricesAccepted;
import dev.bursar.vault.api.VaultEvent.VaultQuotaSet;
import dev.bursar.vault.api.VaultEvent.VaultRefunded;
import dev.bursar.vault.api.VaultEvent.VaultReserveReleased;
import dev.bursar.vault.api.VaultEvent.VaultReserved;
import dev.bursar.vault.api.VaultEvent.VaultWithdrawn;
import dev.bursar.vault.api.VaultEvent.VaultWithdrawnTo;
import org.jspecify.annotations.Nullable;

final class VaultEventWords {
    private VaultEventWords() {}

    static void describe(Lexicon words) {
        movements(words);
        settings(words);
    }

    private static void movements(Lexicon words) {
        words.event(
                        VaultCreated.class,
                        (visit, event, stamp) ->
                                "Opened a vault with " + visit.show().money(event.initialBalance(), event.asset()))
                .event(
                        VaultDeposited.class,
                        (visit, event, stamp) -> "Topped up the vault with " + moved(visit, event, stamp))
                .event(
                        VaultWithdrawn.class,
                        (visit, event, stamp) -> "Withdrew " + moved(visit, event, stamp) + " from the vault")
                .event(
                        VaultWithdrawnTo.class,
                        (visit, event, stamp) -> "Paid %s from the vault to %s"
                                .formatted(
                                        moved(visit, event, stamp), visit.show().name(event.to())))
                .event(
                        VaultDeducted.class,
                        (visit, event, stamp) -> "Charged " + moved(visit, event, stamp) + reference(event.requestId()))
                .event(
                        VaultCharged.class,
                        (visit, event, stamp) -> "Charged %s for %s to %s%s"
                                .formatted(
                                        moved(visit, event, stamp),
                                        Words.count(event.calls(), "call"),
                                        event.apiId().value(),
                                        reference(event.requestId())))
                .event(
                        VaultRefunded.class,
                        (visit, event, stamp) ->
                                "Refunded " + moved(visit, event, stamp) + reference(event.requestId()))
                .event(
                        VaultReserved.class,
                        (visit, event, stamp) -> "Reserved %s until %s%s"
                                .formatted(
                                        moved(visit, event, stamp),
                                        visit.show().time(event.expiresAt()),
                                        reference(event.requestId())))
                .event(
                        VaultReserveReleased.class,
                        (visit, event, stamp) ->
                                "Returned a reserve of " + moved(visit, event, stamp) + reference(event.requestId()))
                .event(
                        VaultBalanceLow.class,
                        (visit, event, stamp) -> "The vault's balance fell to %s, below its warning level"
                                .formatted(money(visit, event.balance(), stamp)))
                .event(
                        RevenuePoolCreated.class,
                        (visit, event, stamp) ->
                                "Opened a revenue pool for " + event.asset().value())
                .event(
                        RevenuePoolDeposited.class,
                        (visit, event, stamp) -> "Topped up the revenue pool with " + moved(visit, event, stamp))
                .event(
                        RevenuePoolDistributed.class,
                        (visit, event, stamp) -> "Paid %s of revenue to %s"
                                .formatted(
                                        moved(visit, event, stamp), visit.show().name(event.to())));
    }

    private static void settings(Lexicon words) {
        words.event(
                        VaultDepositorSet.class,
                        (visit, event, stamp) -> event.depositor() == null
                                ? "Stopped " + visit.show().name(event.previous()) + " from billing the vault"
                                : "Allowed " + visit.show().name(event.depositor()) + " to bill the vault")
                .event(
                        VaultPriceSet.class,
                        (visit, event, stamp) -> "Priced %s at %s"
                                .formatted(
                                        event.apiId().value(),
                                        PriceList.inWords(money(visit, event.price(), stamp), 1)))
                .event(
                        RevenuePoolPriceSet.class,
                        (visit, event, stamp) -> event.price() == null
                                ? "Removed the price of " + event.apiId().value()
                                : "Priced %s at %s"
                                        .formatted(
                                                event.apiId().value(),
                                                PriceList.inWords(
                                                        money(visit, event.price(), stamp), event.perCalls())))
                .event(
                        VaultQuotaSet.class,
                        (visit, event, stamp) -> event.quota() == null
                                ? "Lifted the quota of " + event.apiId().value()
                                : "Limited %s to %s"
                                        .formatted(
                                                event.apiId().value(),
                                                Words.count(requireNonNull(event.quota()), "call")))
                .event(
                        VaultCounterReset.class,
                        (visit, event, stamp) -> "Reset the count of %s from %s"
                                .formatted(event.apiId().value(), Words.count(event.previous(), "call")))
                .event(VaultPricesAccepted.class, (visit, event, stamp) -> "Accepted the seller's prices")
                .event(
                        VaultLowBalanceSet.class,
                        (visit, event, stamp) -> event.amount() == null
                                ? "Turned off the low balance warning"
                                : "Set a warning for a balance below " + money(visit, event.amount(), stamp))
                .event(
                        VaultMetadataSet.class,
                        (visit, event, stamp) ->
                                "Added a note on " + event.offeringId().value())
                .event(
                        VaultMetadataUpdated.class,
                        (visit, event, stamp) ->
                                "Changed the note on " + event.offeringId().value());
    }
    /** A payee cannot read the vault or the pool, but the posting names its asset. */
    private static Shown moved(Visit visit, MovesMoney event, Stamp stamp) {
        return event.postings().stream()
                .findFirst()
                .map(posting -> visit.show().money(posting.amount(), posting.asset()))
                .orElseGet(() -> money(visit, Amount.ZERO, stamp));
    }
    /** Someone who may no longer bill a vault still reads its own events, though not their asset. */
    private static Shown money(Visit visit, @Nullable Amount amount, Stamp stamp) {
        return visit.queries()
                .currencyAt(stamp.source())
                .map(currency -> visit.show().money(amount, currency))
                .orElse(Shown.text("an amount"));
    }

    private static String reference(@Nullable String requestId) {
        return requestId == null ? "" : " (" + requestId + ')';
    }
}
