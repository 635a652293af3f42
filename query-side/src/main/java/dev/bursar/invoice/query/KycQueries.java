package dev.bursar.invoice.query;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bursar.core.api.Amount;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Get;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Page;
import dev.bursar.core.query.table.Paging;
import dev.bursar.core.query.table.Select;
import dev.bursar.invoice.api.Assessment;
import dev.bursar.invoice.api.InvestorTier;
import dev.bursar.invoice.api.KycId.BusinessId;
import dev.bursar.invoice.api.KycId.InvestorId;
import dev.bursar.invoice.api.KycStatus;
import dev.bursar.invoice.api.RiskLevel;
import dev.bursar.invoice.api.Standing;
import dev.bursar.invoice.api.TrackRecord;
import dev.bursar.invoice.query.KycRow.KycView;
import java.math.BigInteger;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;

final class KycQueries {
    @Get(path = "/businesses")
    record ListBusinesses(@Nullable KycStatus status) {}

    @Get(path = "/businesses/{id}")
    record GetBusiness(BusinessId id) {}

    @Get(path = "/investors")
    record ListInvestors(
            @Nullable KycStatus status,
            @Nullable InvestorTier tier,
            @Nullable RiskLevel riskLevel) {}

    @Get(path = "/investors/{id}")
    record GetInvestor(InvestorId id) {}

    /** Its standing is null until it is first verified. */
    record InvestorView(
            @JsonUnwrapped KycView kyc,
            @Nullable Amount baseLimit,
            @Nullable Long baseRisk,
            @Nullable Long riskScore,
            @Nullable RiskLevel riskLevel,
            @Nullable InvestorTier tier,
            @Nullable BigInteger limit,
            @Nullable Long paidCount,
            @Nullable Long defaultedCount) {
        static InvestorView of(KycRow row) {
            Assessment base = row.assessment();
            if (base == null) {
                return new InvestorView(row.file(), null, null, null, null, null, null, null, null);
            }
            TrackRecord record = row.trackRecord();
            Standing standing = Standing.of(base, record);
            return new InvestorView(
                    row.file(),
                    base.baseLimit(),
                    base.baseRisk(),
                    standing.riskScore(),
                    standing.riskLevel(),
                    standing.tier(),
                    standing.limit(),
                    record.paidCount(),
                    record.defaultedCount());
        }
    }

    @QueryHandler
    Page<KycView> handle(ListBusinesses query, Reader reader, Views views, Paging paging) {
        return readable(reader, views)
                .where(KycRow::investor)
                .is(false)
                .where(KycRow::status)
                .isIfGiven(query.status())
                .page(KycRow::position, paging, KycRow::file);
    }

    @QueryHandler
    KycView handle(GetBusiness query, Reader reader, Views views) {
        return InvoiceAccess.asOwner(query.id(), reader, views).file();
    }

    @QueryHandler
    Page<InvestorView> handle(ListInvestors query, Reader reader, Views views, Paging paging) {
        return readable(reader, views)
                .where(KycRow::investor)
                .is(true)
                .where(KycRow::status)
                .isIfGiven(query.status())
                .where(KycRow::tier)
                .isIfGiven(query.tier())
                .where(KycRow::riskLevel)
                .isIfGiven(query.riskLevel())
                .page(KycRow::position, paging, InvestorView::of);
    }

    @QueryHandler
    InvestorView handle(GetInvestor query, Reader reader, Views views) {
        return InvestorView.of(InvoiceAccess.asOwner(query.id(), reader, views));
    }

    private static Select<KycRow> readable(Reader reader, Views views) {
        Select<KycRow> all = views.from(KycRow.class);
        return InvoiceAccess.readsAll(reader) ? all : all.where(KycRow::party).is(reader.party());
    }
}
