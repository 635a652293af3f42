package dev.bursar.loan.console;

import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.loan.api.Reputation;
import dev.bursar.loan.api.ReputationCommand;
import dev.bursar.loan.api.ReputationEvent;
import java.util.function.BiFunction;
import java.util.function.ToLongBiFunction;

/** The admin's say over stars and bans. */
final class ReputationForms {
    private ReputationForms() {}

    static void describe(SitePlan site) {
        site.form(ReputationCommand.AddStars.class, "Give stars", form -> {
            form.intro("Stars lower a borrower's rate, and open larger loans and vouching. Giving any lifts a ban.")
                    .input("stars", "Stars to give");
            form.inWords(command -> "Give %s %s".formatted(name(form, command), Words.count(command.stars(), "star")));
            long before = form.target(Reputation.class).stars();
            tellOutcome(form, (command, effects) -> before + command.stars());
        });
        site.form(ReputationCommand.SetStars.class, "Set stars", form -> {
            form.intro("Stars that are staked on loans stay as they are.")
                    .inWords(command -> "Set the free stars of %s to %d%s"
                            .formatted(
                                    name(form, command),
                                    command.stars(),
                                    command.stars() == 0 ? ", which is a ban" : ""));
            tellOutcome(form, (command, effects) -> command.stars());
            form.input("stars", "Free stars")
                    .hint("With 0 they are banned from borrowing and vouching. Any more lifts a ban.")
                    .value(form.target(Reputation.class).stars());
        });
        site.form(ReputationCommand.UnbanParty.class, "Lift the ban", form -> {
            form.intro("They can borrow and vouch again. Someone with no stars left starts again with %d."
                            .formatted(Reputation.FIRST_STARS))
                    .inWords(command -> "Let %s borrow and vouch again".formatted(name(form, command)));
            long before = form.target(Reputation.class).stars();
            tellOutcome(
                    form,
                    (command, effects) -> effects.first(ReputationEvent.PartyUnbanned.class)
                            .map(ReputationEvent.PartyUnbanned::stars)
                            .orElse(before));
        });
    }

    private static <C extends ReputationCommand> void tellOutcome(
            FormDesign<C> form, ToLongBiFunction<C, Effects> stars) {
        BiFunction<C, Effects, String> standing = (command, effects) -> Words.count(
                        stars.applyAsLong(command, effects), "free star")
                + (effects.first(ReputationEvent.PartyBanned.class).isPresent()
                        ? " and a ban."
                        : effects.first(ReputationEvent.PartyUnbanned.class).isPresent() ? " and no ban." : ".");
        form.will((command, effects) -> name(form, command) + " will have " + standing.apply(command, effects))
                .did((command, effects) -> name(form, command) + " now has " + standing.apply(command, effects));
    }

    private static Shown name(FormDesign<?> form, ReputationCommand command) {
        return form.show().name(command.id().party());
    }
}
