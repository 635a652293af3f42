package dev.bursar.invoice.command;

import dev.bursar.core.api.Amount;
import dev.bursar.core.command.index.Index;
import dev.bursar.core.command.index.Indexes;
import dev.bursar.core.command.index.Key;
import dev.bursar.invoice.api.InvoiceStatus;
import dev.bursar.invoice.api.KycId;
import dev.bursar.invoice.api.KycId.BusinessId;
import dev.bursar.invoice.api.KycId.InvestorId;
import dev.bursar.invoice.api.TrackRecord;
import dev.bursar.invoice.api.VolumeTier;
import dev.bursar.ledger.api.AssetId;
import dev.bursar.party.api.PartyId;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What each investor has out, and what each side has seen through. These are sums of amounts, and may pass the largest. */
@Component
final class Portfolios implements InvoiceSummaries.Listener {
    private final Index<BigInteger> advanced;
    private final Index<BigInteger> volumes;
    private final Index<TrackRecord> records;

    Portfolios(Indexes indexes) {
        advanced = indexes.index("invoice-advanced", BigInteger.class);
        volumes = indexes.index("invoice-volume", BigInteger.class);
        records = indexes.index("track-record", TrackRecord.class);
    }

    BigInteger advanced(PartyId investor, AssetId asset) {
        return advanced.get(Key.of(investor, asset), BigInteger.ZERO);
    }

    TrackRecord recordOf(PartyId investor) {
        return records.get(Key.of(investor), TrackRecord.NONE);
    }

    VolumeTier tierOf(PartyId business, AssetId asset) {
        return VolumeTier.of(volumes.get(Key.of(BusinessId.of(business).source(), asset), BigInteger.ZERO));
    }

    @Override
    public void changed(@Nullable InvoiceStatus before, InvoiceSummary invoice) {
        InvoiceStatus status = invoice.status();
        if (before == status || invoice.investor() == null) {
            return;
        }
        PartyId investor = invoice.funder();
        Amount change = status == InvoiceStatus.Funded
                ? invoice.advance()
                : invoice.advance().negate();
        advanced.update(Key.of(investor, invoice.asset()), BigInteger.ZERO, change.value()::add);
        if (status == InvoiceStatus.Paid || (status == InvoiceStatus.Defaulted && invoice.released())) {
            records.put(
                    Key.of(investor), recordOf(investor).after(status, addVolume(InvestorId.of(investor), invoice)));
        }
        if (status == InvoiceStatus.Paid) {
            addVolume(BusinessId.of(invoice.business()), invoice);
        }
    }

    private BigInteger addVolume(KycId side, InvoiceSummary invoice) {
        Key key = Key.of(side.source(), invoice.asset());
        volumes.update(key, BigInteger.ZERO, invoice.advance().value()::add);
        return volumes.get(key);
    }
}
