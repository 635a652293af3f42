package dev.bursar.privacy.console;

import dev.bursar.core.console.ProductPages;
import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.api.Erasure;
import dev.bursar.privacy.api.PrivacyCommand.EraseParty;
import dev.bursar.privacy.api.PrivacyCommand.SealPersonalData;
import dev.bursar.privacy.api.PrivacyEvent.PartyErased;
import dev.bursar.privacy.api.PrivacyEvent.PersonalDataSealed;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(92)
final class PrivacyPages implements ProductPages {
    private static final String SEAL = "/system/seal-personal-data";

    @Override
    public void describe(SitePlan site) {
        site.page("/parties/{id}/personal-data", (visit, id) -> new PersonalDataPage(visit, new PartyId(id)).screen());
        site.extend(
                "/parties/{id}",
                (screen, visit, id) -> screen.more(Action.link("Personal data", "/parties/" + id + "/personal-data")
                                .onlyIf(visit.readsEverything() || visit.is(new PartyId(id))))
                        .more(PersonalDataPage.erase(new PartyId(id))));
        site.extend(
                "/system",
                (screen, visit, id) -> screen.aside(new Card(
                        "Personal data",
                        new Facts()
                                .add(
                                        "Sealing",
                                        visit.system().sealing()
                                                ? Shown.badge("On", Tone.GOOD).withNote("personal data can be erased")
                                                : Shown.badge("Off", Tone.WARNING)
                                                        .withNote("what is recorded now can never be erased"),
                                        Action.command("Turn on", SEAL)
                                                .onlyIf(!visit.system().sealing())))));
        site.words()
                .event(PersonalDataSealed.class, (visit, event, stamp) -> "Turned on the sealing of personal data")
                .event(
                        PartyErased.class,
                        (visit, event, stamp) ->
                                "Erased the personal data of " + visit.show().name(event.party()));
        site.form(
                        SealPersonalData.class,
                        "Seal personal data",
                        form -> form.intro(
                                        "Bursar's record never changes. Sealing keeps names, addresses and the like beside it, so that they can be erased when someone asks. Do this before you add anyone.")
                                .inWords(command -> "Seal personal data from now on, for good")
                                .warn("Sealing can never be turned off. It covers only what is recorded from now on.")
                                .did((command, effects) -> "Personal data is sealed from now on."))
                .unlisted();
        site.form(EraseParty.class, "Erase personal data", PrivacyPages::erase).unlisted();
    }

    @Override
    public List<SetUpStep> setUp(Visit visit) {
        return List.of(new SetUpStep(
                10,
                "Seal personal data",
                "Do this before you add anyone, so that their data can be erased later.",
                visit.system().sealing(),
                Action.command("Turn on sealing", SEAL)));
    }

    private static void erase(FormDesign<EraseParty> form) {
        form.intro(
                "This deletes the party's name and other personal data, and ends its keys, linked sign-ins and webhooks. Its ID, its amounts and its history stay.");
        form.input("reason", "Reason").hint("This stays on record, so put nothing personal in it.");
        form.inWords(command -> "Erase the personal data of " + form.show().name(command.id()) + ", for good")
                .will((command, effects) ->
                        Words.count(effects.result(Erasure.class).erased(), "personal detail") + " will be deleted."
                                + leftIn(effects))
                .warn((command, effects) -> "The personal data of "
                        + form.show().name(command.id()) + " cannot be brought back, and its keys stop working.")
                .did((command, effects) ->
                        "Deleted " + Words.count(effects.result(Erasure.class).erased(), "personal detail") + '.'
                                + leftIn(effects))
                .fellShortIf((command, effects) -> effects.result(Erasure.class).clearEvents() > 0);
    }

    private static String leftIn(Effects effects) {
        long clear = effects.result(Erasure.class).clearEvents();
        return clear == 0
                ? ""
                : " What was recorded before sealing, in " + Words.count(clear, "event") + ", cannot be removed.";
    }
}
