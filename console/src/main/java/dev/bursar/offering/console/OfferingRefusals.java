package dev.bursar.offering.console;

import dev.bursar.core.api.Refusal;
import dev.bursar.core.console.Lexicon;
import dev.bursar.core.console.Visit;
import dev.bursar.offering.api.OfferingError;
import dev.bursar.offering.api.Window;
import java.time.Instant;
import java.util.Optional;

/** The refusals whose own text speaks of periods' ids, lists or times as the API does. */
final class OfferingRefusals {
    private OfferingRefusals() {}

    static void describe(Lexicon words) {
        words.refusal(
                        OfferingError.HolderBlacklisted,
                        "The issuer has barred this holder from claiming. The money stays reserved.")
                .refusal(
                        OfferingError.HolderNotWhitelisted,
                        "Only approved holders can claim, and the issuer has not approved this one. The money stays reserved.")
                .refusal(OfferingError.NoPendingClaims, "Nothing is owed until the next deposit.")
                .refusal(OfferingError.OfferingPaused, "The offering is paused.")
                .refusal(
                        OfferingError.NothingToReclaim,
                        "There is no surplus. All the money in the offering is owed to its holders.")
                .refusal(OfferingError.SnapshotNotEnabled, "Turn snapshots on first, in the offering's settings.")
                .refusal(OfferingError.InvalidPeriodId, "A period's number must be 1 or more.")
                .refusal(
                        OfferingError.MetadataTooLarge,
                        "This is too long. About 250 characters fit, and fewer with accents.")
                .refusal(OfferingError.PeriodAlreadyDeposited, "This period has a deposit already, and takes only one.")
                .refusal(
                        OfferingError.PeriodAlreadyClaimed,
                        "A holder has claimed from this deposit, so it can no longer be voided.")
                .refusal(OfferingError.NotNewestDeposit, "Only the last deposit can be voided.")
                .refusal(
                        OfferingError.VoidTooLate,
                        (visit, refusal) -> "Your time to void this deposit ended%s. The admin still can."
                                .formatted(valueIn(refusal, Instant.class)
                                        .map(time -> " on " + visit.show().time(time))
                                        .orElse("")))
                .refusal(
                        OfferingError.ClaimDelayNotElapsed,
                        (visit, refusal) -> "Nothing can be claimed "
                                + valueIn(refusal, Instant.class)
                                        .map(time -> "until " + visit.show().time(time))
                                        .orElse("yet")
                                + '.')
                .refusal(OfferingError.ClaimWindowClosed, (visit, refusal) -> closed("Claims", visit, refusal))
                .refusal(OfferingError.ReportingWindowClosed, (visit, refusal) -> closed("Reports", visit, refusal))
                .refusal(
                        OfferingError.ConcentrationLimitExceeded,
                        "The largest holding is above the offering's limit, which stops reports. Change either in the settings.");
    }

    private static String closed(String what, Visit visit, Refusal refusal) {
        return what
                + valueIn(refusal, Window.class)
                        .map(window -> " are open only from %s to %s."
                                .formatted(
                                        visit.show().time(window.start()),
                                        visit.show().time(window.end())))
                        .orElse(" are not open now.");
    }

    private static <T> Optional<T> valueIn(Refusal refusal, Class<T> type) {
        return refusal.values().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }
}
