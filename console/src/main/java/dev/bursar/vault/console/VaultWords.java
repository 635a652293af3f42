package dev.bursar.vault.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.Lexicon;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolDeposited;
import dev.bursar.vault.api.RevenuePoolEvent.RevenuePoolDistributed;
import dev.bursar.vault.api.RevenuePoolId;
import dev.bursar.vault.api.RevenuePoolView;
import dev.bursar.vault.api.VaultError;
import dev.bursar.vault.api.VaultEvent.VaultCharged;
import dev.bursar.vault.api.VaultEvent.VaultCreated;
import dev.bursar.vault.api.VaultEvent.VaultDeducted;
import dev.bursar.vault.api.VaultEvent.VaultDeposited;
import dev.bursar.vault.api.VaultEvent.VaultRefunded;
import dev.bursar.vault.api.VaultEvent.VaultReserveReleased;
import dev.bursar.vault.api.VaultEvent.VaultReserved;
import dev.bursar.vault.api.VaultEvent.VaultWithdrawn;
import dev.bursar.vault.api.VaultEvent.VaultWithdrawnTo;
import dev.bursar.vault.api.VaultId;
import dev.bursar.vault.api.VaultReserveId;
import dev.bursar.vault.api.VaultView;
import java.util.Map;
import java.util.Optional;

final class VaultWords {
    private VaultWords() {}

    static void describe(Lexicon words) {
        words.title(VaultCreated.class, "Vault opened")
                .title(VaultDeposited.class, "Vault topped up")
                .title(VaultWithdrawn.class, "Withdrawal from a vault")
                .title(VaultWithdrawnTo.class, "Payment from a vault")
                .title(VaultDeducted.class, "Usage deducted")
                .title(VaultCharged.class, "Usage charged")
                .title(VaultRefunded.class, "Charge refunded")
                .title(VaultReserved.class, "Reserved for a call")
                .title(VaultReserveReleased.class, "Reserve released")
                .title(RevenuePoolDistributed.class, "Earnings paid out")
                .title(RevenuePoolDeposited.class, "Payment into a revenue pool");
        words.name(
                        VaultId.class,
                        "Vault",
                        VaultView.class,
                        (visit, vault) -> Shown.text(new VaultAtHand(visit, vault).name()))
                .name(
                        RevenuePoolId.class,
                        "Revenue pool",
                        RevenuePoolView.class,
                        (visit, pool) -> Shown.text("Revenue pool " + Show.shortId(pool.id())))
                .account(VaultReserveId.KIND, (visit, account) -> {
                    Shown vault = visit.show().name(new VaultId(account.ownerId()));
                    return vault.reworded("Reserves of " + Words.lowered(vault.text()));
                })
                .field(
                        VaultView.class,
                        "carry",
                        "Carried to the next charge",
                        (visit, carry, record) -> Shown.text(
                                carry.equals(Amount.ZERO)
                                        ? null
                                        : "%s/%s of the asset's smallest unit"
                                                .formatted(carry, record.find("perCalls"))))
                .refusal(
                        VaultError.PriceNotSet,
                        "This API has no price yet. Set one on the vault, or accept the seller's prices.")
                .refusal(
                        VaultError.DuplicateRequestId,
                        "This reference has been used in this vault already. Choose another.")
                .refusal(VaultError.LimitReached, VaultWords::overQuota)
                .refusal(VaultError.AlreadyRefunded, "This charge has been refunded already.")
                .refusal(VaultError.RequestNotFound, "This vault has no such charge or open reserve.")
                .refusal(VaultError.MetadataNotFound, "There is no note on this subject yet. Add one first.");
        Map.of(
                        "apiId",
                        "API",
                        "requestId",
                        "Reference",
                        "offeringId",
                        "Subject",
                        "metadata",
                        "Note",
                        "allowedDepositor",
                        "Billed by",
                        "depositor",
                        "Billed by",
                        "perCalls",
                        "For this many calls",
                        "count",
                        "Calls counted",
                        "lowBalance",
                        "Low balance warning")
                .forEach((field, label) -> words.field(VaultView.class, field, label, null));
        VaultEventWords.describe(words);
    }

    private static String overQuota(Visit visit, Refusal refusal) {
        return "The count of calls to %s is %s, and %s more would pass its quota of %s."
                .formatted(refusal.values().stream()
                        .map(value -> visit.show().any("", value, Optional.empty()))
                        .toArray());
    }
}
