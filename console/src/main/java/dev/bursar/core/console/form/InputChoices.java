package dev.bursar.core.console.form;

import dev.bursar.core.api.Limits;
import dev.bursar.core.catalog.Shape;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Choice;
import dev.bursar.core.console.screen.Input;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the inputs of one form offer to pick from. */
final class InputChoices {
    private final Visit visit;

    InputChoices(Visit visit) {
        this.visit = visit;
    }

    /** Empty for an input that is just typed. */
    Optional<Picker.Options> of(Slot slot) {
        List<Choice> given = slot.design().choices;
        if (given != null) {
            return Optional.of(new Picker.Options(given, true));
        }
        if (slot.scalar().kind() == Shape.Kind.ENUM) {
            return Optional.of(new Picker.Options(
                    Stream.of(slot.scalar().type().getEnumConstants())
                            .map(constant -> new Choice(
                                    constant.toString(),
                                    visit.show().status((Enum<?>) constant).text()))
                            .toList(),
                    true));
        }
        if (slot.notation().control() == Input.Control.SELECT) {
            return Optional.of(new Picker.Options(List.of(new Choice("true", "Yes"), new Choice("false", "No")), true));
        }
        return pickerOf(slot).map(picker -> picker.find(visit, ""));
    }

    boolean offers(Slot slot, String value) {
        return Stream.concat(of(slot).stream(), pickerOf(slot).map(picker -> picker.find(visit, value)).stream())
                .flatMap(options -> options.choices().stream())
                .anyMatch(choice -> choice.value().equals(value));
    }

    /** Empty unless there is just one thing to choose. */
    String onlyOneOf(Slot slot) {
        return of(slot).filter(
                        options -> options.complete() && options.choices().size() == 1)
                .map(options -> options.choices().get(0).value())
                .orElse("");
    }

    /** Someone who types a whole name that only one thing has means that thing. */
    String meantBy(Slot slot, String typed) {
        String text = typed.strip();
        Picker picker = pickerOf(slot).orElse(null);
        if (picker == null
                || slot.many()
                || slot.design().choices != null
                || text.length() > Limits.DEFAULT_TEXT_LENGTH
                || picker.find(visit, "").choices().stream()
                        .anyMatch(choice -> choice.value().equals(text))) {
            return typed;
        }
        List<Choice> found = picker.find(visit, text).choices();
        List<Choice> named = found.stream()
                .filter(choice -> choice.text().equalsIgnoreCase(text))
                .toList();
        return named.size() == 1
                        && found.stream().noneMatch(choice -> choice.value().equals(text))
                ? named.get(0).value()
                : typed;
    }

    /** The id of a thing that the command creates is not picked. */
    private Optional<Picker> pickerOf(Slot slot) {
        return Optional.ofNullable(slot.design().picker)
                .or(() -> slot.path().equals(List.of("id"))
                        ? Optional.empty()
                        : visit.site().pickerOf(slot.scalar().type()));
    }
}
