package dev.bursar.invoice.query;

import static dev.bursar.core.api.Who.VERIFIER;

import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.invoice.api.InvoiceId;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.KycId;
import dev.bursar.invoice.api.KycStatus;
import dev.bursar.ledger.query.AccountReaders;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Who may read an invoice or a KYC record. */
@Component
final class InvoiceAccess implements AccountReaders {

    @Override
    public String accountKind() {
        return "invoice";
    }

    @Override
    public void requireReadsAccount(String id, Reader reader, Views views) {
        asFullReader(new InvoiceId(id), reader, views);
    }

    static boolean readsAll(Reader reader) {
        return reader.readsEverything() || reader.powers().contains(VERIFIER);
    }

    /** An invoice that has any of these marks is the reader's to read. */
    static List<Facet.Mark> grounds(Reader reader, Views views) {
        boolean seesOffers = views.from(KycRow.class)
                .where(KycRow::investor)
                .is(true)
                .where(KycRow::status)
                .is(KycStatus.Verified)
                .naming(reader, KycRow::party)
                .exists();
        return Stream.concat(
                        Stream.of(Facet.BUSINESS, Facet.BIDDER, Facet.INSURER).flatMap(facet -> facet.naming(reader)),
                        Facet.STATUS.of(seesOffers ? InvoiceStatus.Verified : null))
                .toList();
    }

    static InvoiceRow asReader(InvoiceId id, Reader reader, Views views) {
        InvoiceRow row = views.existing(InvoiceRow.class, id);
        reader.requireTakesPart(
                readsAll(reader)
                        || reader.is(row.business())
                        || reader.is(row.investor())
                        || grounds(reader, views).stream()
                                .anyMatch(mark -> MarkRow.of(mark, views)
                                        .where(MarkRow::position)
                                        .is(row.position())
                                        .exists()),
                "the invoice " + id.value());
        return row;
    }

    /** The same, but not for a losing bidder. */
    static InvoiceRow asFullReader(InvoiceId id, Reader reader, Views views) {
        InvoiceRow row = asReader(id, reader, views);
        reader.requireTakesPart(!isLosingBidder(reader, row), "the funding of the invoice " + id.value());
        return row;
    }

    /** Of a funded invoice's readers, those who have no part in the deal. */
    static boolean isLosingBidder(Reader reader, InvoiceRow row) {
        return row.investor() != null
                && !readsAll(reader)
                && !reader.is(row.business())
                && !reader.is(row.investor())
                && !reader.is(row.state().insurer());
    }

    /** An invoice that has all the marks of one of these lists is the reader's to read in full. */
    static Stream<List<Facet.Mark>> groundsInFull(Reader reader, Views views) {
        Stream<List<Facet.Mark>> alone = Stream.concat(
                        grounds(reader, views).stream().filter(mark -> mark.facet() != Facet.BIDDER),
                        Facet.INVESTOR.naming(reader))
                .map(List::of);
        Stream<List<Facet.Mark>> bidOnUnfunded = Stream.of(InvoiceStatus.Verified, InvoiceStatus.Cancelled)
                .map(status -> Stream.concat(Facet.BIDDER.naming(reader), Facet.STATUS.of(status))
                        .toList());
        return Stream.concat(alone, bidOnUnfunded);
    }

    static KycRow asOwner(KycId id, Reader reader, Views views) {
        KycRow row = KycRow.find(id, views);
        if (row == null) {
            throw id.notFound();
        }
        reader.requireTakesPart(readsAll(reader) || reader.is(id.party()), "the KYC record of " + id.value());
        return row;
    }
}
