package dev.bursar.offering.query;

import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Select;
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
    public boolean isShared() {
        return true;
    }

    @Override
    public void requireReadsAccount(String id, Reader reader, Views views) {
        asParticipant(new OfferingId(id), reader, views);
    }

    /** For its issuer, delegate and pending issuer, and anyone who has ever had weight. */
    static OfferingRow asParticipant(OfferingId id, Reader reader, Views views) {
        OfferingRow offering = views.existing(OfferingRow.class, id);
        reader.requireTakesPart(takesPart(offering, reader, views), "the offering " + id.value());
        return offering;
    }

    /** For its issuer and delegate. */
    static OfferingRow asManager(OfferingId id, Reader reader, Views views) {
        OfferingRow offering = views.existing(OfferingRow.class, id);
        reader.requireTakesPart(manages(reader, offering), "the registers of " + id.value());
        return offering;
    }

    /** For its issuer and delegate, and the holder itself, which is the reader unless another is named. */
    static Stake asHolder(OfferingId id, @Nullable PartyId named, Reader reader, Views views) {
        OfferingRow offering = views.existing(OfferingRow.class, id);
        PartyId holder = named == null ? reader.oneParty() : named;
        reader.requireTakesPart(reader.is(holder) || manages(reader, offering), "the holding of " + holder.value());
        PartyQueries.requireExists(holder, views);
        return new Stake(offering, StakeRow.of(offering, holder, views), views);
    }

    /** The payouts that the reader is asking for. Managers and auditors read everyone's. */
    static Select<PayoutRow> payouts(OfferingId id, @Nullable PartyId named, Reader reader, Views views) {
        OfferingRow offering = asParticipant(id, reader, views);
        Select<PayoutRow> all =
                views.from(PayoutRow.class).where(PayoutRow::offering).is(id);
        if (named != null) {
            return all.where(PayoutRow::holder)
                    .is(asHolder(id, named, reader, views).row().party());
        }
        return manages(reader, offering) ? all : all.readBy(reader, PayoutRow::holder);
    }

    static boolean takesPart(OfferingRow offering, Reader reader, Views views) {
        return manages(reader, offering)
                || reader.is(offering.state().control().pendingIssuer())
                || views.from(StakeRow.class)
                        .where(StakeRow::offering)
                        .is(offering.id())
                        .where(StakeRow::everHeld)
                        .is(true)
                        .naming(reader, StakeRow::party)
                        .exists();
    }

    private static boolean manages(Reader reader, OfferingRow offering) {
        Control control = offering.state().control();
        return reader.is(control.issuer()) || reader.is(control.delegate());
    }

    static boolean takesPart(OfferingRow offering, StakeRow stake) {
        Control control = offering.state().control();
        return stake.everHeld()
                || control.isManagedBy(stake.party())
                || stake.party().equals(control.pendingIssuer());
    }
}
