package dev.bursar.vault.query;

import static dev.bursar.core.api.CommonError.Overflow;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Amount;
import dev.bursar.core.api.Label;
import dev.bursar.core.api.Limits;
import dev.bursar.core.api.Page;
import dev.bursar.core.log.EventLog;
import dev.bursar.core.log.Reader;
import dev.bursar.core.query.Views;
import dev.bursar.core.query.table.Paging;
import dev.bursar.core.query.table.Select;
import dev.bursar.ledger.api.TimeSpan;
import dev.bursar.vault.api.ApiMeter;
import dev.bursar.vault.api.SellerPrice;
import dev.bursar.vault.api.VaultApiView;
import dev.bursar.vault.api.VaultId;
import dev.bursar.vault.api.VaultQuery.GetVaultApi;
import dev.bursar.vault.api.VaultQuery.ListVaultApis;
import dev.bursar.vault.api.VaultQuery.ListVaultUsage;
import dev.bursar.vault.api.VaultUsageView;
import java.math.BigInteger;
import java.util.Optional;
import org.axonframework.queryhandling.QueryHandler;
import org.springframework.stereotype.Component;

@Component
final class VaultApiQueries {
    @QueryHandler
    VaultApiView handle(GetVaultApi query, Reader reader, Views views) {
        VaultRow vault = VaultQueries.asParticipant(query.id(), reader, views);
        return view(vault, ApiRow.of(query.id(), query.apiId(), 0, views), views);
    }

    @QueryHandler
    Page<VaultApiView> handle(ListVaultApis query, Reader reader, Views views, Paging paging) {
        VaultRow vault = VaultQueries.asParticipant(query.id(), reader, views);
        return apisOf(query.id(), views).page(ApiRow::position, paging, api -> view(vault, api, views));
    }

    @QueryHandler
    Page<VaultUsageView> handle(ListVaultUsage query, Reader reader, Views views, Paging paging, EventLog log) {
        VaultQueries.asParticipant(query.id(), reader, views);
        TimeSpan span = TimeSpan.of(query.from(), query.to(), query.zone());
        long after = span.from() == null ? 0 : log.positionAt(span.from().minusSeconds(1));
        long last = span.to() == null ? Long.MAX_VALUE : log.positionAt(span.to());
        return apisOf(query.id(), views)
                .where(ApiRow::position)
                .isAtMost(last)
                .where(ApiRow::usedAt)
                .isAbove(after)
                .pageOfSome(
                        ApiRow::position,
                        paging,
                        api -> usage(api.apiId(), totalAt(last, api, views).minus(totalAt(after, api, views))));
    }

    private static Select<ApiRow> apisOf(VaultId vault, Views views) {
        return views.from(ApiRow.class).where(ApiRow::vault).is(vault);
    }

    private static VaultApiView view(VaultRow vault, ApiRow api, Views views) {
        ApiMeter meter = api.meter();
        SellerPriceRow row =
                vault.pricesAccepted() ? views.find(SellerPriceRow.class, vault.revenuePool(), api.apiId()) : null;
        if (row == null) {
            return new VaultApiView(api.apiId(), meter.price(), meter.count(), meter.quota());
        }
        SellerPrice sellers = row.price();
        return new VaultApiView(
                api.apiId(),
                sellers.price(),
                meter.count(),
                meter.quota(),
                sellers.perCalls(),
                sellers.carried(api.carry()));
    }

    private static UsageTotal totalAt(long position, ApiRow api, Views views) {
        if (position < api.position()) {
            return UsageTotal.NONE;
        }
        if (position >= api.usedAt()) {
            return api.total();
        }
        return views
                .from(ApiUsageRow.class)
                .where(ApiUsageRow::vault)
                .is(api.vault())
                .where(ApiUsageRow::apiId)
                .is(api.apiId())
                .where(ApiUsageRow::position)
                .isAtMost(position)
                .descending()
                .first(ApiUsageRow::position, 1)
                .stream()
                .findFirst()
                .map(ApiUsageRow::total)
                .orElse(UsageTotal.NONE);
    }

    private static Optional<VaultUsageView> usage(Label api, UsageTotal used) {
        require(
                used.calls().abs().compareTo(BigInteger.valueOf(Limits.MAX_COUNT)) <= 0,
                Overflow,
                "The calls of %s pass the largest count, 2^53-1. Ask for a shorter span.",
                api);
        return used.equals(UsageTotal.NONE)
                ? Optional.empty()
                : Optional.of(new VaultUsageView(api, used.calls().longValueExact(), new Amount(used.amount())));
    }
}
