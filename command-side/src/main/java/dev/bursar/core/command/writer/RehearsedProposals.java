package dev.bursar.core.command.writer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.command.Obligations;
import dev.bursar.core.command.StagedEvents;
import dev.bursar.core.log.Caller;
import dev.bursar.core.log.ProposalPreviews;
import dev.bursar.feed.api.CloudEvent;
import dev.bursar.governance.api.ProposalId;
import dev.bursar.governance.api.ProposalPreview;
import dev.bursar.governance.command.BusinessClock;
import dev.bursar.governance.command.ProposalTrial;
import dev.bursar.party.api.PartyId;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
record RehearsedProposals(
        Rehearsals rehearsals, ProposalTrial trial, BusinessClock clock, List<Obligations> obligations)
        implements ProposalPreviews {
    @Override
    public ProposalPreview of(ProposalId proposal, PartyId executor) {
        return rehearsals.run(() -> {
            StagedEvents staged = StagedEvents.current();
            long start = staged.position();
            staged.actAs(Caller.of(executor), clock.now());
            try {
                trial.stage(proposal);
                Obligations.firstOf(obligations).ifPresent(open -> {
                    throw open.refusal();
                });
            } catch (Refusal refusal) {
                return new ProposalPreview(null, Problem.of(refusal));
            }
            staged.seal();
            return new ProposalPreview(
                    staged.sealedAfter(start).stream()
                            .map(event -> new CloudEvent(new String(event.line().bytes(), UTF_8)))
                            .toList(),
                    null);
        });
    }
}
