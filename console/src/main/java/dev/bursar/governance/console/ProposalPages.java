package dev.bursar.governance.console;

import dev.bursar.core.console.PagedList;
import dev.bursar.core.console.Timeline;
import dev.bursar.core.console.Visit;
import dev.bursar.core.console.Words;
import dev.bursar.core.console.form.MoneyMoves;
import dev.bursar.core.console.screen.Action;
import dev.bursar.core.console.screen.Card;
import dev.bursar.core.console.screen.DataTable;
import dev.bursar.core.console.screen.Facts;
import dev.bursar.core.console.screen.Screen;
import dev.bursar.core.console.screen.Shown;
import dev.bursar.core.console.screen.Tone;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.governance.api.MultisigView;
import dev.bursar.governance.api.ProposalEvent.ProposalCreated;
import dev.bursar.governance.api.ProposalView;
import dev.bursar.party.api.PartyId;
import java.util.List;
import java.util.Objects;

record ProposalPages(Visit visit) {
    Screen list() {
        Card list = new PagedList<>(
                        visit.query("/proposals", ProposalView.class).newestFirst(), form -> form.order("status"))
                .card(
                        "",
                        proposals -> DataTable.of(proposals.stream()
                                        .map(proposal -> new ProposalBrief(visit, proposal))
                                        .toList())
                                .column(
                                        "Proposal",
                                        brief -> Shown.link(
                                                        brief.sentence(),
                                                        brief.proposal().id().source())
                                                .withNote("proposed by "
                                                        + visit.show()
                                                                .name(brief.proposal()
                                                                        .proposer())))
                                .column("Approvals", ProposalBrief::approvals)
                                .column(
                                        "Expires",
                                        brief -> brief.isOpen()
                                                ? visit.show()
                                                        .time(brief.proposal().expiresAt())
                                                : Shown.NONE)
                                .amount("Amount", brief -> brief.amount().orElse(Shown.NONE))
                                .status("Status", ProposalBrief::status)
                                .ifEmpty(
                                        visit.isSigner() || visit.readsEverything()
                                                ? "Nothing has been proposed yet."
                                                : "Only the signers see their proposals."));
        MultisigView multisig = visit.multisig();
        return new Screen("Proposals")
                .state(
                        multisig.owners().isEmpty()
                                ? "There are no signers, so the admin decides alone."
                                : "What the admin would do alone takes %d of the %s, and a wait of %s."
                                        .formatted(
                                                multisig.threshold(),
                                                Words.count(multisig.owners().size(), "signer"),
                                                visit.show().duration(multisig.delaySeconds())))
                .next(Action.link("Propose a change", ProposePage.PATH).onlyIf(visit.isSigner()))
                .add(list);
    }

    Screen one(String id) {
        ProposalView proposal =
                visit.query("/proposals/" + id, ProposalView.class).one();
        ProposalBrief brief = new ProposalBrief(visit, proposal);
        Screen screen = new Screen(brief.sentence())
                .below("Proposals", "/proposals")
                .status(brief.status())
                .state(brief.state());
        if (brief.isOpen()) {
            offerSteps(screen, brief);
        }
        List<PartyId> signers = brief.isOpen() ? visit.multisig().owners() : proposal.approvals();
        screen.add(new Card(
                        "Approvals",
                        DataTable.of(signers)
                                .column("Signer", visit.show()::name)
                                .status(
                                        "Answer",
                                        signer -> proposal.approvals().contains(signer)
                                                ? Shown.badge("Approved", Tone.GOOD)
                                                : Shown.badge("Not yet", Tone.NEUTRAL))))
                .add(new Timeline(visit).of(proposal.id()))
                .aside(new Card(
                        "Details",
                        new Facts()
                                .add("Proposed by", visit.show().name(proposal.proposer()))
                                .add("About", brief.subject())
                                .add("ID", Shown.code(id))));
        brief.values().forEach(screen::aside);
        return screen;
    }

    private void offerSteps(Screen screen, ProposalBrief brief) {
        ProposalView proposal = brief.proposal();
        brief.amount().ifPresent(amount -> screen.figure("Amount", amount));
        brief.obstacle().ifPresent(why -> screen.alert(Tone.WARNING, "It could not run now: " + why));
        Action approve = brief.action("Approve", "approve").onlyIf(!brief.isApprovedByVisitor());
        Action run = brief.action("Run it", "execute");
        screen.figure("Approvals", brief.approvals())
                .figure(
                        "Can run",
                        proposal.executableAt() == null
                                ? waitOf(proposal)
                                : visit.show()
                                        .day(proposal.executableAt())
                                        .withNote(
                                                visit.show().fromNow(Objects.requireNonNull(proposal.executableAt()))))
                .figure(
                        "Expires",
                        visit.show()
                                .day(proposal.expiresAt())
                                .withNote(visit.show().fromNow(proposal.expiresAt())))
                .next(run)
                .next(approve)
                .offer(brief.action("Take back my approval", "unapprove").onlyIf(brief.isApprovedByVisitor()))
                .more(brief.action("Cancel the proposal", "cancel").dangerous());
        if (brief.obstacle().isEmpty()) {
            Card money = new Card("Money that it would move");
            new MoneyMoves(visit, brief.postings()).table().forEach(money::add);
            screen.add(brief.postings().isEmpty() ? money.text("None, if it ran now.") : money);
        }
    }

    /** A proposal keeps the wait that held when it was made, which only its first event tells. */
    private Shown waitOf(ProposalView proposal) {
        return visit
                .query("/events", CloudEvent.class)
                .with("source", proposal.id().source())
                .first(1)
                .stream()
                .map(line -> new Timeline(visit).read(line).data())
                .filter(ProposalCreated.class::isInstance)
                .map(created -> visit.show()
                        .duration(((ProposalCreated) created).delaySeconds())
                        .withNote("after it is approved"))
                .findFirst()
                .orElse(Shown.label("Once approved"));
    }
}
