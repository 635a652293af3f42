package dev.bursar.core.console.form;

import dev.bursar.core.api.Command;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.api.ErrorCategory;
import dev.bursar.core.api.Problem;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.screen.Callout;
import dev.bursar.core.console.screen.Form;
import dev.bursar.core.console.screen.Paragraph;
import dev.bursar.core.console.screen.Part;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.party.api.PartyId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

/** Says what a form would do as it is filled in, or why it would be refused. */
record Forecast<C>(CommandDraft<C> draft) {
    List<Part> of(FormInput entry) {
        ObjectNode body = entry.isComplete() ? entry.body().orElse(null) : null;
        if (body == null) {
            return Stream.concat(entry.errors.values().stream(), Stream.ofNullable(entry.refusal))
                    .limit(1)
                    .<Part>map(error -> new Callout(Tone.WARNING, error))
                    .toList();
        }
        Reply reply = draft.rehearse(body, draft.visit().parameters().get(Form.ONCE));
        Problem problem = Effects.problemIn(reply).orElse(null);
        if (problem == null
                ? ((Reply.Done) reply).replayed()
                : problem.code().equals(CommonError.IdempotencyKeyReused.name())) {
            return List.of(new Callout(
                    Tone.WARNING, "This form has been sent already. To do the same again, open a new one."));
        }
        if (problem != null) {
            boolean untouched = !entry.slots.isEmpty() && body.isEmpty() && problem.category() == ErrorCategory.INVALID;
            return untouched || entry.isStillToFillIn(problem.toRefusal())
                    ? List.of()
                    : List.of(new Callout(Tone.WARNING, entry.wordsFor(problem.toRefusal())));
        }
        Command command = draft.commandOf(body);
        FormDesign<C> design = draft.design();
        Visit visit = draft.visit();
        if (draft.proposes()) {
            return List.of(new Callout(Tone.GOING, Proposing.outlook(design.describe(command), visit)));
        }
        Effects effects = Effects.of((Reply.Done) reply);
        MoneyMoves moves = new MoneyMoves(visit, effects.postings());
        List<Part> parts = new ArrayList<>();
        design.say(design.will, command, effects)
                .or(() -> Optional.of("This moves " + moves.inWords() + '.').filter(any -> moves.size() > 0))
                .ifPresent(sentence -> parts.add(
                        new Callout(design.fellShort(command, effects) ? Tone.WARNING : Tone.GOING, sentence)));
        checkOf(entry.strangers()).ifPresent(parts::add);
        if (moves.size() > 1) {
            parts.addAll(moves.table());
        }
        return parts;
    }

    /** The rehearsal has shown that they exist. Their ids are given whole, since a sentence shortens a long one. */
    private static Optional<Part> checkOf(List<PartyId> strangers) {
        return strangers.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Paragraph(
                                (strangers.size() == 1
                                                ? "There is an account with the ID "
                                                : "There are accounts with the IDs ")
                                        + Words.listed(strangers.stream()
                                                .map(party -> '“' + party.value() + '”')
                                                .toList())
                                        + ". Names are private, so check every letter with its holder, who finds the ID under My account."));
    }
}
