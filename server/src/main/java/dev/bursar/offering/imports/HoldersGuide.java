package dev.bursar.offering.imports;

import dev.bursar.core.api.Id;
import dev.bursar.core.api.Who;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Picker;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.Input;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.offering.api.OfferingState;
import dev.bursar.server.imports.ImportGuide;
import dev.bursar.server.imports.RefusalWording;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cap table. Whoever may register parties, and runs no offering, registers its new holders for the issuer. */
final class HoldersGuide implements ImportGuide {
    private static final Pattern BASIS_POINTS = Pattern.compile("(\\d{1,18}) basis points");
    private static final Pattern ADVICE = Pattern.compile("To register every unknown holder.*");

    @Override
    public String title() {
        return "Cap table";
    }

    @Override
    public String contents() {
        return "A row for each holder of an offering, with its name or id, and its share in percent or in units. Holders that the file leaves out keep their shares.";
    }

    @Override
    public boolean isFor(Visit visit) {
        return visit.has(Who.AGENT) || !managed(visit).isEmpty();
    }

    @Override
    public List<Input> options(Visit visit) {
        if (onlyRegisters(visit)) {
            Picker.Options all =
                    Picker.ofList("/offerings").find(visit.forCustomers().orElse(visit), "");
            return List.of(
                    ImportGuide.pick(
                            visit,
                            "offering",
                            "Offering",
                            all,
                            true,
                            "You are not its issuer, so this registers the file's new holders and sets no share. The issuer then imports the same file."),
                    Input.hidden("createParties", "true"),
                    Input.hidden("partiesOnly", "true"));
        }
        Input offering = pick(visit, managed(visit));
        return ImportGuide.mayRegister(visit) ? List.of(offering, ImportGuide.registration(visit)) : List.of(offering);
    }

    @Override
    public Action onward(Visit visit) {
        return visit.parameter("partiesOnly").equals("true")
                ? Action.link("See the parties", "/parties")
                : Action.link("See the holders", "/offerings/" + visit.parameter("offering") + "/holders");
    }

    @Override
    public Optional<Shown> cell(Visit visit, String column, String value) {
        return column.startsWith("share")
                ? Optional.of(visit.show().percent(new BigDecimal(value).movePointLeft(2)))
                : Optional.empty();
    }

    @Override
    public String reworded(Visit visit, String text) {
        String advice = ImportGuide.mayRegister(visit)
                ? "If the holder is new, tick “Register unknown parties”."
                : "If the holder is new, give this file to your agent or to Bursar's admin. They register its new holders under Import, Cap table. Then check it here again.";
        return BASIS_POINTS
                .matcher(ADVICE.matcher(text).replaceFirst(Matcher.quoteReplacement(advice)))
                .replaceAll(rate -> RefusalWording.percent(Long.parseLong(rate.group(1))))
                .replace("send the file without partiesOnly", "import the file")
                .replace("shareBps must be from 0 to 10000", "share must be from 0 to 100%");
    }

    static Input pick(Visit visit, List<OfferingState> offerings) {
        return ImportGuide.pick(
                visit,
                "offering",
                "Offering",
                new Picker.Options(
                        offerings.stream()
                                .map(state -> Choice.of(
                                        state.terms().id(),
                                        visit.site()
                                                .words()
                                                .nameOf(visit, state.terms().id(), Optional.of(state))))
                                .toList(),
                        offerings.size() < Picker.MOST),
                true,
                "");
    }
    /** Staff list every offering, so theirs are asked for by issuer. */
    private static List<OfferingState> managed(Visit visit) {
        return visit
                .query("/offerings", OfferingState.class)
                .with("issuer", visit.readsEverything() ? visit.party() : null)
                .newestFirst()
                .first(Picker.MOST)
                .stream()
                .filter(state -> state.control().isManagedBy(visit.party()))
                .toList();
    }

    private static boolean onlyRegisters(Visit visit) {
        String linked = visit.parameter("offering");
        return visit.has(Who.AGENT)
                && (Id.isWellFormed(linked)
                        ? visit.query("/offerings/" + linked, OfferingState.class)
                                .ifReadable()
                                .filter(state -> state.control().isManagedBy(visit.party()))
                                .isEmpty()
                        : managed(visit).isEmpty());
    }
}
