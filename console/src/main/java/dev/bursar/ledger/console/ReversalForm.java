package dev.bursar.ledger.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.CommonError;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.InputDesign;
import dev.bursar.core.console.form.MoneyMoves;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.ledger.api.CorrectionCommand.Reverse;
import dev.bursar.ledger.api.CorrectionEvent.FundsReversed;
import dev.bursar.ledger.api.Posting;
import dev.bursar.ledger.api.Reversible;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Sends back the money of one line of a statement. */
final class ReversalForm {
    private ReversalForm() {}

    static void design(FormDesign<Reverse> form) {
        Visit visit = form.visit();
        String position = visit.parameter("position");
        form.intro(
                        position.isEmpty()
                                ? "To reverse a payment, open the statement that it is on and choose Reverse on its line."
                                : "Send money back the way it came. The first payment stays on the statement, and the reversal is a new line.")
                .order("position", "amount", "reason")
                .refusal(
                        CommonError.NotReversible,
                        refusal -> "Only a transfer, or money that was paid in or out by hand, can be reversed here.")
                .refusal(CommonError.EventNotFound, refusal -> "No movement has this number.")
                .will((command, effects) -> effects.first(FundsReversed.class)
                        .map(event -> outlookOf(visit, event) + debtIn(visit, effects, "will owe"))
                        .orElse(null))
                .warn("A reversal cannot itself be reversed.")
                .did((command, effects) -> effects.first(FundsReversed.class)
                        .map(event -> visit.show().money(event.amount(), event.asset()) + " was reversed."
                                + debtIn(visit, effects, "owes"))
                        .orElse(null))
                .inWords(command -> inWords(visit, command));
        form.input("position", "Movement number").hidden();
        form.input("reason", "Reason").hint("The parties to the payment can read it.");
        InputDesign amount =
                form.input("amount", "Amount").hint("All that has not been reversed yet, or a part of it.");
        Optional<FundsReversed> whole = trial(visit, position, null);
        whole.ifPresent(event -> amount.value(event.amount()));
        Optional<FundsReversed> any = whole.or(() -> trial(visit, position, Amount.of(1)));
        // A signer's trial is refused, since only a proposal can reverse a transfer.
        Optional<AssetId> asset = any.map(FundsReversed::asset)
                .or(() -> paymentAt(visit, position).map(Reversible::asset));
        asset.ifPresent(known -> form.currency(visit.currency(known)));
        if (whole.isEmpty()) {
            amount.hint("Leave it empty for all that has not been reversed yet.");
        }
        // An amount that was typed is never dropped, since all would then be reversed.
        if (asset.isEmpty() && visit.parameter("amount").isEmpty()) {
            amount.omit();
        }
    }

    /** A treasurer may not read the event itself, so a rehearsal tells its asset and what is left of it. */
    private static Optional<FundsReversed> trial(Visit visit, String position, @Nullable Amount amount) {
        if (!position.matches("\\d{1,18}")) {
            return Optional.empty();
        }
        ObjectNode body = JsonNodeFactory.instance
                .objectNode()
                .put("position", Long.parseLong(position))
                .put("reason", "Trial");
        if (amount != null) {
            body.put("amount", amount.toString());
        }
        Reply reply = visit.rehearse("/reversals", body);
        return Effects.problemIn(reply).isPresent()
                ? Optional.empty()
                : Effects.of((Reply.Done) reply).first(FundsReversed.class);
    }

    private static Optional<Reversible> paymentAt(Visit visit, String position) {
        return Optional.of(position)
                .filter(text -> text.matches("\\d{1,18}"))
                .flatMap(number ->
                        visit.query("/events/" + number, CloudEvent.class).ifReadable())
                .map(line -> new Timeline(visit).read(line).data())
                .filter(Reversible.class::isInstance)
                .map(Reversible.class::cast);
    }

    private static String outlookOf(Visit visit, FundsReversed event) {
        Posting first = event.postings().get(0);
        Shown from = first.from().debtor() == null
                ? visit.show().account(first.from())
                : visit.show().name(event.party());
        return "%s will go back from %s to %s."
                .formatted(
                        visit.show().money(event.amount(), event.asset()),
                        from,
                        visit.show().account(first.to()));
    }

    private static String debtIn(Visit visit, Effects effects, String verb) {
        return effects.postings().stream()
                .filter(posting -> posting.from().debtor() != null)
                .findFirst()
                .map(posting ->
                        " %s has spent %s of it, and so %s that as a debt. They can pay out no %s until it is settled."
                                .formatted(
                                        visit.show().name(posting.from().debtor()),
                                        visit.show().money(posting.amount(), posting.asset()),
                                        verb,
                                        posting.asset().value()))
                .orElse("");
    }

    private static String inWords(Visit visit, Reverse command) {
        Amount part = command.amount();
        String what = paymentAt(visit, String.valueOf(command.position()))
                .map(event -> (part == null ? "" : visit.show().money(part, event.asset()) + " of ") + "the payment of "
                        + new MoneyMoves(visit, event.postings()).inWords())
                .orElse((part == null ? "" : "part of ") + "movement number " + command.position());
        return "Reverse %s (%s)".formatted(what, command.reason());
    }
}
