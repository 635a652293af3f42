package dev.bursar.offering.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.offering.api.OfferingResult;
import dev.bursar.offering.api.PayoutCommand.ClaimRevenue;
import dev.bursar.offering.api.PayoutCommand.PayOut;
import dev.bursar.offering.api.PayoutCommand.SetWithholding;
import dev.bursar.offering.api.PayoutEvent.RevenueClaimed;
import dev.bursar.party.api.PartyId;
import java.util.Optional;
import java.util.function.Function;

/** The forms that pay a holder, and the one that has a part withheld. */
final class ClaimForms {
    private ClaimForms() {}

    static void describe(SitePlan site) {
        site.form(ClaimRevenue.class, "Claim", form -> {
            form.intro("Move your part of the deposits to your balance, the oldest first.");
            payout(form);
        });
        site.form(PayOut.class, "Pay a holder", form -> {
            form.intro(
                    "Pay a holder what it could claim, without waiting for it to do so. The money comes from the deposits, not from your balance.");
            payout(form);
            form.input("holder").picker(CapTableForms.holdersOf(SeenOffering.of(form)));
        });
        site.form(SetWithholding.class, "Set withholding", ClaimForms::withholding);
    }

    private static <C> void payout(FormDesign<C> form) {
        form.input("maxPeriods", "Periods at most")
                .hint("One payout covers up to 50 periods, which is also what 0 means.")
                .folded(true);
        form.fellShortIf((command, effects) ->
                effects.result(OfferingResult.Payout.class).remainingPeriods() > 0);
        SeenOffering offering = SeenOffering.of(form);
        form.will((command, effects) -> inWords(offering, effects, false))
                .did((command, effects) -> inWords(offering, effects, true));
    }

    private static String inWords(SeenOffering offering, Effects effects, boolean sent) {
        Visit visit = offering.visit();
        RevenueClaimed claim = effects.first(RevenueClaimed.class).orElseThrow();
        Amount withheld = claim.withheldOrZero();
        String paid = "%s %s %s for %s."
                        .formatted(
                                visit.is(claim.holder()) ? "You" : visit.show().name(claim.holder()),
                                sent ? "received" : "will receive",
                                offering.money(claim.payout().minus(withheld)),
                                PeriodWords.inSentence(claim.periods()))
                + (withheld.isPositive()
                        ? " That is %s, less %s withheld."
                                .formatted(offering.money(claim.payout()), offering.money(withheld))
                        : "");
        if (effects.result(OfferingResult.Payout.class).remainingPeriods() == 0) {
            return paid;
        }
        Entitlement owed = Entitlement.of(offering, claim.holder());
        Amount ready = sent ? owed.ready() : owed.ready().minus(claim.payout());
        return (paid
                        + (ready.isPositive()
                                ? " Another %s is ready, and takes another %s."
                                        .formatted(offering.money(ready), visit.is(claim.holder()) ? "claim" : "payout")
                                : "")
                        + ' '
                        + owed.heldInWords())
                .strip();
    }

    private static void withholding(FormDesign<SetWithholding> form) {
        Show show = form.show();
        Function<SetWithholding, String> terms = command -> "%s of each payout to %s from %s"
                .formatted(
                        show.percent(command.rateBps()),
                        command.holder() == null ? "holders with no rate of their own" : show.name(command.holder()),
                        show.name(command.id()));
        form.intro(
                "Keep back a part of each payout, as for a tax. A holder's own rate comes before the general one, so 0% exempts that holder.");
        form.input("holder", "Holder").blank("All holders");
        form.input("rateBps", "Rate");
        form.input("to", "Paid to");
        form.inWords(command ->
                        "Withhold %s, and pay it to %s".formatted(terms.apply(command), show.name(command.to())))
                .will((command, effects) ->
                        "From now on, %s will go to %s.".formatted(terms.apply(command), show.name(command.to())))
                .did((command, effects) ->
                        "From now on, %s goes to %s.".formatted(terms.apply(command), show.name(command.to())));
        new OfferingTerms(SeenOffering.of(form))
                .rates().stream()
                        .filter(rate -> Optional.ofNullable(rate.holder())
                                .map(PartyId::value)
                                .orElse("")
                                .equals(form.visit().parameter("holder")))
                        .forEach(form::fill);
    }
}
