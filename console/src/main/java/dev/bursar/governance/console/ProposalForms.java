package dev.bursar.governance.console;

import dev.bursar.core.console.SitePlan;
import dev.bursar.core.console.form.FormDesign;
import dev.bursar.core.console.form.MoneyMoves;
import dev.bursar.governance.api.ProposalCommand.ApproveProposal;
import dev.bursar.governance.api.ProposalCommand.CancelProposal;
import dev.bursar.governance.api.ProposalCommand.CreateProposal;
import dev.bursar.governance.api.ProposalCommand.ExecuteProposal;
import dev.bursar.governance.api.ProposalCommand.UnapproveProposal;
import dev.bursar.governance.api.ProposalId;
import dev.bursar.governance.api.ProposalView;
import java.util.Objects;

final class ProposalForms {
    private ProposalForms() {}

    static void addTo(SitePlan site) {
        site.form(CreateProposal.class, "Propose by address", form -> {
                    form.intro(
                            "This is for programmers. “Propose a change” in the menu has a form for everything that the admin can do.");
                    form.input("path", "Address of the request");
                    form.input("body", "Its contents, in JSON");
                    form.did((command, effects) -> "You proposed: "
                            + form.show().name(new ProposalId(Objects.requireNonNull(effects.id()))) + '.');
                })
                .unlisted();
        site.form(ApproveProposal.class, "Approve", form -> {
            ProposalBrief brief = briefOf(form);
            form.will((command, effects) -> effects.events().isEmpty()
                            ? "You have approved this already."
                            : "You approve: %s. %s Yours is approval %d, and it needs %d."
                                    .formatted(
                                            brief.sentence(),
                                            brief.moneyInWords(),
                                            brief.proposal().approvals().size() + 1,
                                            brief.threshold()))
                    .did((command, effects) -> "You approved: %s. %s"
                            .formatted(
                                    brief.sentence(),
                                    new ProposalBrief(form.visit(), form.target(ProposalView.class)).state()));
        });
        site.form(UnapproveProposal.class, "Take back my approval", form -> {
            ProposalBrief brief = briefOf(form);
            form.will((command, effects) ->
                            "Your approval will no longer count. You can approve again until it expires.")
                    .did((command, effects) -> "You no longer approve: " + brief.sentence() + '.');
        });
        site.form(CancelProposal.class, "Cancel the proposal", form -> {
            ProposalBrief brief = briefOf(form);
            form.warn("A cancelled proposal can never run. A new one would need its approvals again.")
                    .did((command, effects) -> "You cancelled: " + brief.sentence() + '.');
        });
        site.form(ExecuteProposal.class, "Run the proposal", form -> {
            ProposalBrief brief = briefOf(form);
            String sentence = brief.sentence();
            form.will((command, effects) -> "This runs now: %s. %s"
                            .formatted(
                                    sentence,
                                    effects.postings().isEmpty()
                                            ? "It moves no money."
                                            : "It moves " + new MoneyMoves(form.visit(), effects.postings()).inWords()
                                                    + '.'))
                    .warn("It takes effect at once, with the admin's power, and cannot be taken back.")
                    .did((command, effects) -> "The proposal has run: " + sentence + '.'
                            + (effects.postings().isEmpty()
                                    ? ""
                                    : " It moved " + new MoneyMoves(form.visit(), effects.postings()).inWords() + '.'));
        });
    }

    private static ProposalBrief briefOf(FormDesign<?> form) {
        ProposalBrief brief = new ProposalBrief(form.visit(), form.target(ProposalView.class));
        form.intro(brief.state());
        return brief;
    }
}
