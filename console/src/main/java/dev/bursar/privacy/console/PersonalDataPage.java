package dev.bursar.privacy.console;

import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.party.api.PartyId;
import dev.bursar.privacy.api.PersonalDatum;

record PersonalDataPage(Visit visit, PartyId party) {
    static Action erase(PartyId party) {
        return Action.command("Erase personal data", party.source() + "/erase").dangerous();
    }

    Screen screen() {
        Card list = new PagedList<>(visit.query(party.source() + "/personal-data", PersonalDatum.class))
                .card(
                        "",
                        data -> DataTable.of(data)
                                .column(
                                        "Detail",
                                        datum -> Shown.text(Words.of(datum.field()
                                                .replaceAll("[^A-Za-z]+", " ")
                                                .strip())))
                                .column("Value", datum -> Shown.text(datum.value() == null ? "Erased" : datum.value()))
                                .status(
                                        "Can be erased",
                                        datum -> datum.sealed()
                                                ? Shown.badge("Yes", Tone.GOOD)
                                                : Shown.badge("No", Tone.WARNING)
                                                        .withNote("recorded before sealing"))
                                .ifEmpty("No personal data is held."));
        return new Screen("Personal data")
                .below(visit.show().name(party).text(), party.source())
                .state("All the personal data that Bursar holds about this party, the oldest first.")
                .offer(erase(party))
                .add(list);
    }
}
