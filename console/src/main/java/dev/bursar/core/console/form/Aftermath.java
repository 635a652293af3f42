package dev.bursar.core.console.form;

import static java.util.stream.Collectors.joining;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.HoldsSecret;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.screen.Address;
import dev.bursar.core.console.screen.Callout;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Tone;
import java.util.Optional;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What follows a command that was accepted: a notice made from its result, and the page to go on to. */
record Aftermath<C>(FormDesign<C> design, CommandRoute route, boolean proposed) {
    private static final Logger LOG = LoggerFactory.getLogger(Aftermath.class);

    /** Empty if the visitor came from nowhere in the console. */
    static String backOf(Visit visit) {
        String back = visit.parameter(Form.BACK);
        return Address.isOwn(back) ? back : "";
    }

    /** The command is on record by now, so nothing that fails here may read as its refusal. */
    Sent of(Command command, Reply.Done done) {
        Effects effects = Effects.of(done);
        design.visit().forget();
        if (effects.result() instanceof HoldsSecret secret && !done.replayed()) {
            return new Sent.Secret(SecretPage.of(
                    secret,
                    orElse(() -> notice(command, effects).text(), ""),
                    orElse(() -> onward(command, effects), "/")));
        }
        Callout notice = done.replayed()
                ? new Callout(
                        Tone.GOING,
                        "This form had been sent already, so nothing more happened."
                                + (effects.result() instanceof HoldsSecret
                                        ? " Its secret is shown only the first time."
                                        : ""))
                : orElse(() -> notice(command, effects), new Callout(Tone.GOOD, design.title + ": recorded."));
        return new Sent.Onward(orElse(() -> onward(command, effects), "/"), notice);
    }

    private Callout notice(Command command, Effects effects) {
        if (proposed) {
            return new Callout(Tone.GOOD, "You proposed: " + design.describe(command) + '.');
        }
        Tone tone = design.fellShort(command, effects)
                ? Tone.WARNING
                : effects.events().isEmpty() ? Tone.GOING : Tone.GOOD;
        return new Callout(tone, design.say(design.did, command, effects).orElseGet(() -> {
            if (effects.events().isEmpty()) {
                return "Nothing needed to change.";
            }
            String recorded = effects.events().stream()
                            .map(new Timeline(design.visit())::titleOf)
                            .distinct()
                            .collect(joining(". "))
                    + '.';
            return effects.postings().isEmpty()
                    ? recorded
                    : recorded + " This moved " + new MoneyMoves(design.visit(), effects.postings()).inWords() + '.';
        }));
    }

    private String onward(Command command, Effects effects) {
        Visit visit = design.visit();
        String path = design.path();
        Optional<String> chosen = proposed ? Optional.empty() : design.say(design.then, command, effects);
        if (chosen.isPresent()) {
            return Address.of(chosen.get());
        }
        boolean created = proposed || route.creates();
        String thing = created
                ? (proposed ? Proposing.PATH : path) + '/' + effects.id()
                : path.substring(0, path.lastIndexOf('/'));
        String back = backOf(visit);
        return (created || back.isEmpty())
                        && visit.query(thing, Object.class).ifReadable().isPresent()
                ? Address.of(thing)
                : back.isEmpty() ? "/" : back;
    }

    private static <T> T orElse(Supplier<T> words, T plainer) {
        try {
            return words.get();
        } catch (Refusal unreadable) {
            return plainer;
        } catch (RuntimeException fault) {
            LOG.error("A command's outcome could not be worded", fault);
            return plainer;
        }
    }
}
