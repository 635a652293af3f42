package dev.bursar.server.offering;

import static dev.bursar.server.offering.Wire.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.store.LocalBooks;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Compares what the queries say with the model, and checks that they balance among themselves. */
final class Audit {
    private final LocalBooks local;
    private final ModelOffering model;
    private final Terms terms;
    private final String path;

    Audit(Twins twins) {
        local = twins.local;
        model = twins.model;
        terms = model.terms;
        path = twins.path;
    }

    void checkAll() {
        JsonNode view = local.get(Terms.ISSUER, path);
        List<JsonNode> periods = list(Terms.ISSUER, "periods");
        checkView(view);
        assertThat(periods)
                .containsExactlyElementsOf(model.periods.stream().map(this::row).toList());
        assertThat(balance("offering:" + terms.id()))
                .isEqualTo(amount(view, "totalDeposited")
                        .subtract(amount(view, "totalClaimed"))
                        .subtract(amount(view, "totalReclaimed")))
                .isEqualTo(amount(view, "reclaimable")
                        .add(Wire.sum(periods.stream().map(row -> amount(row, "reserved")))));
        assertThat(list(Terms.ISSUER, "payouts")).containsExactlyElementsOf(model.payouts);
        checkReports();
        Terms.HOLDERS.forEach(this::checkHolder);
    }

    BigInteger balance(String account) {
        return new BigInteger(local.get("admin", "/v1/accounts/" + account)
                .path("balances")
                .path(terms.id())
                .asString("0"));
    }

    private void checkView(JsonNode view) {
        JsonNode expected = object(
                "allocated", model.shares.allocated(),
                "holderCount", model.shares.holderCount(),
                "periodCount", model.periods.size(),
                "roundingMode", model.mode,
                "claimDelaySeconds", model.delaySeconds,
                "paymentAsset", model.periods.isEmpty() ? null : terms.id(),
                "totalDeposited", model.sum(period -> period.amount),
                "totalClaimed", model.sum(period -> period.paid),
                "totalReclaimed", model.sum(period -> period.reclaimed),
                "reclaimable", model.reclaimable());
        assertThat(view.properties()).containsAll(expected.properties());
        assertThat(view.get("allocated").asLong()).isBetween(0L, terms.total());
    }

    private void checkReports() {
        assertSame(
                local.get(Terms.ISSUER, path + "/audit-summary"),
                object("totalRevenue", model.reports.total(), "reportCount", model.reports.amounts.size()));
        assertThat(list(Terms.ISSUER, "reports"))
                .containsExactlyElementsOf(model.reports.amounts.entrySet().stream()
                        .map(report -> object("periodId", report.getKey(), "amount", report.getValue()))
                        .toList());
    }

    private void checkHolder(String holder) {
        List<ModelPeriod> pending = model.pending(holder);
        assertThat(list(holder, "pending-periods"))
                .as("pending periods of %s", holder)
                .containsExactlyElementsOf(pending.stream()
                        .map(period -> object(
                                "periodId", period.id,
                                "payout", period.payout(holder),
                                "claimableAt", period.depositedAt.plusSeconds(model.delaySeconds)))
                        .toList());
        assertThat(local.get(holder, "/v1/parties/" + holder + "/pending-claims", "limit", "100")
                        .findValuesAsString("offering")
                        .contains(terms.id()))
                .as("pending claims of %s", holder)
                .isEqualTo(!pending.isEmpty());
        BigInteger ripe = Wire.sum(pending.stream().filter(model::ripe).map(period -> period.payout(holder)));
        BigInteger amount = model.bar(holder) == null ? ripe : BigInteger.ZERO;
        assertSame(
                local.get(holder, path + "/claimable"),
                object(
                        "holder",
                        holder,
                        "asset",
                        terms.id(),
                        "owed",
                        Wire.sum(pending.stream().map(period -> period.payout(holder))),
                        "periodCount",
                        pending.size(),
                        "amount",
                        amount,
                        "blockedBy",
                        model.blockedBy(holder),
                        "canonicalAmount",
                        terms.canonical(amount)));
        assertThat(balance("party:" + holder))
                .as("balance of %s", holder)
                .isEqualTo(model.balances.getOrDefault(holder, BigInteger.ZERO));
    }

    private JsonNode row(ModelPeriod period) {
        return object(
                "periodId", period.id,
                "amount", period.amount,
                "canonicalAmount", terms.canonical(period.amount),
                "depositedAt", period.depositedAt,
                "roundingMode", period.mode,
                "snapshotReference", null,
                "paid", period.paid,
                "reserved", period.reserved);
    }

    private List<JsonNode> list(String reader, String view) {
        List<JsonNode> items = new ArrayList<>();
        JsonNode page = local.get(reader, path + "/" + view);
        page.get("items").forEach(items::add);
        while (!page.get("nextCursor").isNull()) {
            page = local.get(
                    reader, path + "/" + view, "cursor", page.get("nextCursor").asString());
            page.get("items").forEach(items::add);
        }
        return items;
    }

    private static BigInteger amount(JsonNode node, String field) {
        return new BigInteger(node.get(field).asString());
    }

    private static void assertSame(Object actual, JsonNode expected) {
        assertThat(actual).isEqualTo(expected);
    }
}
