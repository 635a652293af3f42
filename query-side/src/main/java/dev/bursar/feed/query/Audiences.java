package dev.bursar.feed.query;

import dev.bursar.core.api.Event;
import dev.bursar.core.log.Stamp;
import dev.bursar.core.query.table.Rows;
import dev.bursar.governance.api.GivesPower;
import dev.bursar.governance.api.MultisigEvent;
import dev.bursar.governance.api.MultisigEvent.OwnerRemoved;
import dev.bursar.governance.api.MultisigEvent.OwnerRotated;
import dev.bursar.governance.api.ProposalEvent;
import dev.bursar.loan.api.LoanEvent;
import dev.bursar.loan.api.LoanEvent.VouchCreated;
import dev.bursar.loan.api.LoanEvent.VouchResolved;
import dev.bursar.offering.api.PayoutEvent.RevenueDeposited;
import dev.bursar.offering.api.ShareEvent.ShareSet;
import java.util.Set;

/** Who reads an event without being named in it. */
final class Audiences {
    private static final String MULTISIG = "multisig";

    private final Rows rows;
    private final VaultAudiences vaults;

    Audiences(Rows rows) {
        this.rows = rows;
        this.vaults = new VaultAudiences(rows);
    }

    /** Notes any change of membership that the event makes, and adds the topics that it is also read under. */
    void addTopics(Event event, Stamp stamp, Set<String> topics) {
        vaults.addTopics(event, stamp, topics);
        if (event instanceof ShareSet share && share.weight() > 0) {
            rows.put(new MemberRow(share.holder(), stamp.source()));
        } else if (event instanceof RevenueDeposited) {
            topics.add(Topics.audience(stamp.source()));
        } else if (event instanceof VouchCreated vouch) {
            rows.put(new MemberRow(vouch.voucher(), stamp.source()));
        } else if (event instanceof LoanEvent && !(event instanceof VouchResolved)) {
            topics.add(Topics.audience(stamp.source()));
        } else if (event instanceof ProposalEvent) {
            topics.add(Topics.audience(MULTISIG));
        } else if (event instanceof MultisigEvent change) {
            reseat(change);
        }
    }

    private void reseat(MultisigEvent change) {
        if (change instanceof GivesPower seats) {
            seats.empowered().forEach(owner -> rows.put(new MemberRow(owner, MULTISIG)));
        }
        if (change instanceof OwnerRemoved e) {
            rows.remove(MemberRow.class, e.owner(), MULTISIG);
        } else if (change instanceof OwnerRotated e) {
            rows.remove(MemberRow.class, e.oldOwner(), MULTISIG);
        }
    }
}
