package dev.bursar.governance.query;

import dev.bursar.core.api.Page;
import dev.bursar.core.log.ProposalPreviews;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.core.query.table.Select;
import dev.bursar.governance.api.Installation;
import dev.bursar.governance.api.Multisig;
import dev.bursar.governance.api.MultisigQuery.GetMultisig;
import dev.bursar.governance.api.MultisigQuery.GetProposal;
import dev.bursar.governance.api.MultisigQuery.ListProposals;
import dev.bursar.governance.api.MultisigQuery.PreviewProposal;
import dev.bursar.governance.api.MultisigView;
import dev.bursar.governance.api.ProposalPreview;
import dev.bursar.governance.api.ProposalState;
import dev.bursar.governance.api.ProposalStatus;
import dev.bursar.governance.api.ProposalView;
import java.time.Instant;
import java.util.List;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
public final class MultisigQueries {
    public static boolean isOwner(Reader reader, Views views) {
        return InstallationRow.read(views).isMultisigOwner(reader.party());
    }

    @QueryHandler
    MultisigView handle(GetMultisig query, Views views) {
        Multisig multisig = InstallationRow.read(views).multisig();
        return multisig == null
                ? new MultisigView(List.of(), null, null, null)
                : new MultisigView(
                        multisig.owners(), multisig.threshold(), multisig.delaySeconds(), multisig.expirySeconds());
    }

    @QueryHandler
    Page<ProposalView> handle(ListProposals query, Reader reader, Views views, Paging paging) {
        Installation installation = InstallationRow.read(views);
        if (!reader.readsEverything() && !installation.isMultisigOwner(reader.party())) {
            return paging.pageOf(List.of());
        }
        Select<ProposalRow> all = views.from(ProposalRow.class);
        return (query.status() == null ? all : having(query.status(), reader.now(), all))
                .page(ProposalRow::position, paging, row -> view(row, installation, reader.now()));
    }

    @QueryHandler
    ProposalView handle(GetProposal query, Reader reader, Views views) {
        ProposalRow row = views.existing(ProposalRow.class, query.id());
        Installation installation = InstallationRow.read(views);
        reader.requireTakesPart(installation.isMultisigOwner(reader.party()), "the multisig's proposals");
        return view(row, installation, reader.now());
    }

    @QueryHandler
    ProposalPreview handle(PreviewProposal query, Reader reader, Views views, ProposalPreviews previews) {
        views.existing(ProposalRow.class, query.id());
        reader.requireTakesPart(isOwner(reader, views), "the multisig's proposals");
        return previews.of(query.id(), reader.party());
    }

    private static Select<ProposalRow> having(ProposalStatus status, Instant now, Select<ProposalRow> all) {
        Select<ProposalRow> proposals =
                all.where(ProposalRow::outcome).is(status == ProposalStatus.Expired ? ProposalStatus.Open : status);
        return switch (status) {
            case Open -> proposals.where(ProposalRow::expiresAt).isAbove(now);
            case Expired -> proposals.where(ProposalRow::expiresAt).isAtMost(now);
            case Executed, Cancelled -> proposals;
        };
    }

    private static ProposalView view(ProposalRow row, Installation installation, Instant now) {
        ProposalState.Tally tally = row.state().tally(installation.requireMultisig());
        return new ProposalView(
                row.id(),
                row.proposer(),
                row.path(),
                row.body(),
                row.state().status(now),
                tally.approvals(),
                tally.executableAt(),
                row.expiresAt());
    }
}
