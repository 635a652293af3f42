package dev.bursar.governance.console;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Command;
import dev.bursar.core.api.Event;
import dev.bursar.core.catalog.CommandRoute;
import dev.bursar.core.catalog.Routes;
import dev.bursar.core.command.writer.Step;
import dev.bursar.core.console.Layout;
import dev.bursar.core.console.RefusalWords;
import dev.bursar.core.console.Show;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.Effects;
import dev.bursar.core.console.form.FormPlan;
import dev.bursar.core.console.form.MoneyMoves;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.core.log.Caller;
import dev.bursar.governance.api.ProposalPreview;
import dev.bursar.governance.api.ProposalStatus;
import dev.bursar.governance.api.ProposalView;
import dev.bursar.ledger.api.Posting;
import dev.bursar.party.api.PartyId;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What a signer must know of a proposal: what it orders, the money that it moves, and where it stands. */
record ProposalBrief(Visit visit, ProposalView proposal) {
    /** An order with no full stop. One whose values can no longer be read, as after an erasure, is told by its form's title. */
    String sentence() {
        Routes.Match<CommandRoute> match = visit.site().catalog().commands().find(proposal.path());
        if (match == null) {
            return "A change that Bursar no longer offers";
        }
        FormPlan<?> form = visit.site().formOf(match.route());
        return command()
                .map(command -> form.designFor(visit, formPath()).describe(command))
                .orElse(form.title());
    }
    /** Every value that the command carries, since a sentence may leave some out. */
    List<Card> values() {
        return command()
                .map(command -> Layout.at(formPath(), visit).cards("Exactly what is proposed", command))
                .orElse(List.of());
    }

    Shown subject() {
        return visit.show().name(visit.site().thingAt(formPath()).orElse(null));
    }

    boolean isOpen() {
        return proposal.status() == ProposalStatus.Open;
    }

    boolean isApprovedByVisitor() {
        return proposal.approvals().contains(visit.party());
    }

    boolean isRipe() {
        Instant from = proposal.executableAt();
        return isOpen() && from != null && !from.isAfter(visit.now());
    }

    boolean expiresFirst() {
        Instant from = proposal.executableAt();
        return from != null && !from.isBefore(proposal.expiresAt());
    }

    long threshold() {
        return Objects.requireNonNullElse(visit.multisig().threshold(), 0L);
    }
    /** Today's threshold says nothing of a proposal that has ended. */
    Shown approvals() {
        return Shown.label(proposal.approvals().size() + (isOpen() ? " of " + threshold() : ""));
    }

    Shown status() {
        if (!isOpen()) {
            return visit.show().status(proposal.status());
        }
        if (expiresFirst()) {
            return Shown.badge("Approved too late", Tone.BAD);
        }
        if (isRipe()) {
            return obstacle().isPresent()
                    ? Shown.badge("Cannot run", Tone.BAD)
                    : Shown.badge("Ready to run", Tone.GOOD);
        }
        return proposal.executableAt() == null
                ? Shown.badge("Needs approval", Tone.WARNING)
                : Shown.badge("Waiting", Tone.GOING);
    }

    String state() {
        Show show = visit.show();
        return switch (proposal.status()) {
            case Executed -> "The signers approved this, and it has run.";
            case Cancelled -> "Its proposer cancelled this, so it never ran.";
            case Expired ->
                "This expired on " + show.time(proposal.expiresAt())
                        + (proposal.executableAt() == null ? " with too few approvals." : " without having run.");
            case Open -> openState(show);
        };
    }

    private String openState(Show show) {
        if (proposal.executableAt() == null) {
            return "It needs " + Words.count(threshold() - proposal.approvals().size(), "more approval")
                    + ", and can run only after the wait that follows.";
        }
        if (expiresFirst()) {
            return "Its wait ends only after it expires, so it cannot run. Propose it again.";
        }
        return isRipe()
                ? "It is approved, and any signer can run it until " + show.time(proposal.expiresAt()) + '.'
                : "It is approved, and can run from " + show.time(proposal.executableAt()) + '.';
    }
    /** Why it would be refused if it ran now, approvals and wait aside. */
    Optional<String> obstacle() {
        Routes.Match<CommandRoute> match = visit.site().catalog().commands().find(proposal.path());
        return preview()
                .map(ProposalPreview::problem)
                .map(problem -> new RefusalWords(
                                visit,
                                match == null ? null : match.route().type(),
                                visit.queries().currencyAt(formPath()))
                        .of(problem.toRefusal()));
    }
    /** What would move if it ran now. */
    List<Posting> postings() {
        Timeline timeline = new Timeline(visit);
        List<Event> events = preview().map(ProposalPreview::events).orElse(List.of()).stream()
                .map(line -> timeline.read(line).data())
                .toList();
        return new Effects(events, null, null).postings();
    }
    /** Empty unless all of it is one asset from one account, since nothing else adds up. */
    Optional<Shown> amount() {
        List<Posting> postings = postings();
        return postings.stream()
                                .map(posting -> List.of(posting.from(), posting.asset()))
                                .distinct()
                                .count()
                        == 1
                ? Optional.of(visit.show()
                        .money(
                                Amount.sum(postings, Posting::amount),
                                postings.get(0).asset()))
                : Optional.empty();
    }

    String moneyInWords() {
        List<Posting> postings = postings();
        return obstacle()
                .map(why -> "It could not run now: " + why)
                .orElseGet(() -> postings.isEmpty()
                        ? "Running it would move no money."
                        : "Running it would move " + new MoneyMoves(visit, postings).inWords() + '.');
    }

    Action action(String text, String verb) {
        return Action.command(text, proposal.id().source() + '/' + verb);
    }

    private Optional<ProposalPreview> preview() {
        return isOpen()
                ? visit.query(proposal.id().source() + "/preview", ProposalPreview.class)
                        .ifReadable()
                : Optional.empty();
    }

    private Optional<Command> command() {
        Caller admin = Caller.of(Objects.requireNonNullElse(visit.system().admin(), PartyId.SYSTEM));
        return Step.read(visit.site().catalog(), proposal.path(), proposal::body, admin, null) instanceof Step.Run run
                ? Optional.of(run.parsed().command())
                : Optional.empty();
    }

    private String formPath() {
        return proposal.path().substring("/v1".length());
    }
}
