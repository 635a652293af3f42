package dev.bursar.core.console.form;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Callout;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Input;
import dev.bursar.core.console.screen.Part;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Tone;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The pages of a command: its form, and the question that may follow it. */
record FormScreens(FormDesign<?> design, boolean proposes) {
    Screen form(FormInput entry, String once, List<Part> outlook) {
        List<Input> hidden = List.of(Input.hidden(Form.ONCE, once), Input.hidden(Form.BACK, back()));
        Predicate<Slot> folded =
                slot -> requireNonNullElse(slot.design().folded, slot.field().generated() && !slot.required());
        Screen screen = heading()
                .add(new Card(
                        "",
                        new FormView(entry, false)
                                .form(
                                        Form.Purpose.COMMAND,
                                        address(),
                                        proposes ? "Propose" : design.title,
                                        hidden,
                                        folded,
                                        outlook,
                                        back().isEmpty() ? "/" : back())));
        design.aside.forEach(screen::aside);
        return proposes
                ? screen.alert(Tone.GOING, "The signers decide this together, so this form makes a proposal.")
                : screen;
    }

    Screen question(String warning, List<Part> outlook) {
        List<Input> typed = design.visit().parameters().entrySet().stream()
                .filter(each -> !Set.of("_csrf", Form.SENDER).contains(each.getKey()))
                .map(each -> Input.hidden(each.getKey(), each.getValue()))
                .toList();
        return heading()
                .add(new Card(
                        "Are you sure?",
                        new Callout(Tone.BAD, warning),
                        new Form(
                                Form.Purpose.CONFIRM,
                                address(),
                                "Yes, " + Words.lowered(design.title),
                                List.of(Form.Group.of(typed)),
                                List.of(),
                                null,
                                outlook,
                                null)));
    }

    private Screen heading() {
        Screen screen = new Screen(design.title).state(design.intro).narrow();
        design.visit()
                .site()
                .thingAt(design.path())
                .map(thing -> Map.entry(thing, design.visit().show().name(thing)))
                .filter(named -> named.getValue().href() != null)
                .ifPresent(named ->
                        screen.below(named.getValue().text(), named.getKey().source()));
        return screen;
    }

    private String address() {
        return Address.of(Address.FORMS + design.path());
    }

    private String back() {
        return Aftermath.backOf(design.visit());
    }
}
