package dev.bursar.offering.console;

import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.Id;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.InputDesign;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.offering.api.HolderStanding;
import dev.bursar.offering.api.ListCommand;
import dev.bursar.offering.api.ListCommand.AddToBlacklist;
import dev.bursar.offering.api.ListCommand.AddToWhitelist;
import dev.bursar.offering.api.ListCommand.RemoveFromBlacklist;
import dev.bursar.offering.api.ListCommand.RemoveFromWhitelist;
import dev.bursar.offering.api.ListEvent;
import dev.bursar.offering.api.OfferingError;
import dev.bursar.offering.api.Share;
import dev.bursar.offering.api.ShareCommand.SetHolderShare;
import dev.bursar.offering.api.ShareCommand.SetHolderShares;
import dev.bursar.offering.api.ShareEvent.ShareSet;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The forms that say who holds an offering, and who may claim. */
final class CapTableForms {
    private static final int MOST_ROWS = 50;

    private CapTableForms() {}

    static void describe(SitePlan site) {
        site.form(SetHolderShare.class, "Set the share", form -> {
            form.intro(
                    "The share counts from the next deposit. Set it to 0 to remove a holder, who keeps what it has earned.");
            SeenOffering offering = shares(form, "");
            String holder = form.visit().parameter("holder");
            if (Id.isWellFormed(holder)) {
                offering.query("/holding", HolderStanding.class)
                        .with("holder", holder)
                        .ifReadable()
                        .ifPresent(standing -> form.fill(standing.share()));
            }
        });
        site.form(SetHolderShares.class, "Set the shares", form -> {
            form.intro("Holders that you leave out keep their shares. Only the final sum has to fit.");
            form.input("shares", "Holders")
                    .value(shares(form, "shares.")
                            .query("/holders", Share.class)
                            .first(MOST_ROWS));
        });
        list(
                site,
                AddToBlacklist.class,
                "Bar a holder from claiming",
                "A barred holder goes on earning, and its money stays reserved.",
                " is barred from claiming.");
        list(
                site,
                RemoveFromBlacklist.class,
                "Lift the bar",
                "The holder can then claim what it has earned.",
                " is no longer barred.");
        list(
                site,
                AddToWhitelist.class,
                "Add to the approved holders",
                "While anyone is on this list, only they can claim. The others go on earning.",
                " is an approved holder.");
        list(
                site,
                RemoveFromWhitelist.class,
                "Remove from the approved holders",
                "Once the list is empty, every holder can claim again.",
                " is no longer an approved holder.");
    }
    /** Offers its first holders. Any other party can be typed. */
    static Picker holdersOf(SeenOffering offering) {
        return (visit, typed) -> new Picker.Options(
                offering.query("/holders", Share.class).first(Picker.MOST).stream()
                        .map(share -> Choice.of(share.holder(), visit.show().name(share.holder())))
                        .toList(),
                false);
    }

    private static <C> SeenOffering shares(FormDesign<C> form, String row) {
        SeenOffering offering = SeenOffering.of(form);
        boolean inUnits = offering.state().terms().totalUnits() != null;
        long whole = offering.state().terms().totalWeight();
        long held = offering.state().allocation().allocated();
        form.input(row + (inUnits ? "shareBps" : "units")).omit();
        InputDesign share = inUnits ? form.input(row + "units", "Units") : form.input(row + "shareBps", "Share");
        if (row.isEmpty()) {
            share.required().hint("Not held by anyone: " + offering.shareInWords(whole - held) + '.');
            form.input("holder").hint("The id that the holder has in Bursar.");
        }
        form.will((command, effects) -> changes(offering, effects, held, "will hold"))
                .did((command, effects) -> changes(offering, effects, held, "now holds"))
                .then((command, effects) -> offering.path() + "/holders")
                .refusal(CommonError.MalformedRequest, refusal -> "Give each row a holder and a share.")
                .refusal(
                        OfferingError.SharesExceedTotal,
                        refusal ->
                                "The holders would have %s together, and can have %s at most. Lower another share first."
                                        .formatted(
                                                !refusal.values().isEmpty()
                                                                && refusal.values()
                                                                                .get(0)
                                                                        instanceof BigInteger sum
                                                                && sum.bitLength() < Long.SIZE
                                                        ? offering.shareInWords(sum.longValue())
                                                        : "too much",
                                                offering.shareInWords(whole)));
        return offering;
    }

    private static @Nullable String changes(SeenOffering offering, Effects effects, long heldBefore, String holds) {
        List<ShareSet> changes = effects.all(ShareSet.class);
        if (changes.isEmpty()) {
            return null;
        }
        ShareSet first = changes.get(0);
        return (changes.size() > 1
                        ? "This changes " + changes.size() + " shares."
                        : "%s %s %s%s."
                                .formatted(
                                        offering.visit().show().name(first.holder()),
                                        holds,
                                        offering.shareInWords(first.weight()),
                                        first.previous() == 0
                                                ? ""
                                                : ", in place of " + offering.shareInWords(first.previous())))
                + " That makes "
                + offering.shareInWords(heldBefore
                        + changes.stream()
                                .mapToLong(change -> change.weight() - change.previous())
                                .sum())
                + " for all holders together.";
    }

    private static <C extends ListCommand> void list(
            SitePlan site, Class<C> type, String title, String intro, String outcome) {
        site.form(type, title, form -> {
            form.intro(intro)
                    .did((command, effects) -> effects.first(ListEvent.class)
                            .map(event -> form.show().name(event.investor()) + outcome)
                            .orElse(null));
            form.input("investor", "Holder").picker(holdersOf(SeenOffering.of(form)));
        });
    }
}
