package dev.bursar.invoice.api;

import dev.bursar.core.api.Get;
import dev.bursar.core.api.Page;
import dev.bursar.core.api.Query;
import dev.bursar.invoice.api.KycId.BusinessId;
import dev.bursar.invoice.api.KycId.InvestorId;
import org.jspecify.annotations.Nullable;

public interface KycQuery {
    @Get(path = "/businesses")
    record ListBusinesses(@Nullable KycStatus status) implements Query<Page<KycView>> {}

    @Get(path = "/businesses/{id}")
    record GetBusiness(BusinessId id) implements Query<KycView> {}

    @Get(path = "/investors")
    record ListInvestors(
            @Nullable KycStatus status,
            @Nullable InvestorTier tier,
            @Nullable RiskLevel riskLevel) implements Query<Page<InvestorView>> {}

    @Get(path = "/investors/{id}")
    record GetInvestor(InvestorId id) implements Query<InvestorView> {}
}
