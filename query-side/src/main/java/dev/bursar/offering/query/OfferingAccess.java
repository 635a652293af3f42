package dev.bursar.offering.query;

import static java.util.Objects.requireNonNullElse;

import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.ledger.query.AccountReaders;
import dev.bursar.offering.api.Control;
import dev.bursar.offering.api.OfferingId;
import dev.bursar.party.api.PartyId;
import dev.bursar.party.query.PartyQueries;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Who may read what of an offering. */
@Component
final class OfferingAccess implements AccountReaders {

    @Override
    public String accountKind() {
        return "offering";
    }

    @Override
    public void requireReadsAccount(String id, Reader reader, Views views) {
        asParticipant(new OfferingId(id), reader, views);
    }

    /** For its issuer, delegate and pending issuer, and anyone who has ever had weight. */
    static OfferingRow asParticipant(OfferingId id, Reader reader, Views views) {
        OfferingRow offering = views.existing(OfferingRow.class, id);
        reader.requireTakesPart(
                takesPart(offering, StakeRow.of(offering, reader.party(), views)), "the offering " + id.value());
        return offering;
    }

    /** For its issuer and delegate. */
    static OfferingRow asManager(OfferingId id, Reader reader, Views views) {
        OfferingRow offering = views.existing(OfferingRow.class, id);
        reader.requireTakesPart(
                offering.state().control().isManagedBy(reader.party()), "the registers of " + id.value());
        return offering;
    }

    /** For its issuer and delegate, and the holder itself, which is the reader unless another is named. */
    static Stake asHolder(OfferingId id, @Nullable PartyId named, Reader reader, Views views) {
        OfferingRow offering = views.existing(OfferingRow.class, id);
        PartyId holder = requireNonNullElse(named, reader.party());
        reader.requireTakesPart(
                reader.is(holder) || offering.state().control().isManagedBy(reader.party()),
                "the holding of " + holder.value());
        PartyQueries.requireExists(holder, views);
        return new Stake(offering, StakeRow.of(offering, holder, views), views);
    }

    /** Whose payouts the reader is asking for: null for everyone's, which managers and auditors read. */
    static @Nullable PartyId payeeFor(OfferingId id, @Nullable PartyId named, Reader reader, Views views) {
        OfferingRow offering = asParticipant(id, reader, views);
        if (named != null) {
            return asHolder(id, named, reader, views).row().party();
        }
        return reader.readsEverything() || offering.state().control().isManagedBy(reader.party())
                ? null
                : reader.party();
    }

    static boolean takesPart(OfferingRow offering, StakeRow stake) {
        Control control = offering.state().control();
        return stake.everHeld()
                || control.isManagedBy(stake.party())
                || stake.party().equals(control.pendingIssuer());
    }
}
