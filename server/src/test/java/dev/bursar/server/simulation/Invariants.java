package dev.bursar.server.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The products' invariants that the verifier leaves out, and the agreement of each product's views with the ledger's. */
final class Invariants {
    private final Cluster cluster;
    private final Map<String, BigInteger> vestedBefore = new HashMap<>();

    Invariants(Cluster cluster) {
        this.cluster = cluster;
    }

    void check() {
        assertThat(cluster.get("/audit/trial-balance").required("balanced").asBoolean())
                .as("the trial balance")
                .isTrue();
        cluster.list("/roles").forEach(this::role);
        cluster.list("/offerings").forEach(this::offering);
        cluster.list("/vestings").forEach(this::vesting);
        cluster.list("/timelocks").forEach(this::timelock);
        cluster.list("/invoices").forEach(this::invoice);
        cluster.list("/markets").forEach(this::market);
        cluster.list("/payouts").forEach(this::payout);
        Cast.ASSETS.forEach(this::safeguarding);
        List<JsonNode> loans = cluster.list("/loans");
        cluster.list("/pools").forEach(pool -> pool(pool, loans));
        for (JsonNode reputation : cluster.list("/reputations")) {
            assertThat(number(reputation, "stakedStars"))
                    .as("staked stars of %s", reputation)
                    .isEqualTo(sum(activeVouches(loans, text(reputation, "party")), "stars"));
        }
    }

    private void role(JsonNode role) {
        assertThat(cluster.list("/roles/" + text(role, "id") + "/members").stream()
                        .map(member -> member.required("index").asInt())
                        .sorted())
                .as("indexes of %s", role)
                .containsExactlyElementsOf(
                        IntStream.range(0, role.required("memberCount").asInt())
                                .boxed()
                                .toList());
    }

    private void offering(JsonNode offering) {
        String path = "/offerings/" + text(offering, "id");
        boolean inUnits = offering.hasNonNull("totalUnits");
        assertThat(sum(cluster.list(path + "/holders"), inUnits ? "units" : "shareBps"))
                .as("shares of %s", offering)
                .isEqualTo(number(offering, "allocated"))
                .isLessThanOrEqualTo(inUnits ? number(offering, "totalUnits") : BigInteger.valueOf(10_000));
        assertHolds(
                "offering",
                offering,
                text(offering, "payoutAsset"),
                number(offering, "totalDeposited")
                        .subtract(number(offering, "totalClaimed"))
                        .subtract(number(offering, "totalReclaimed")));
    }

    private void vesting(JsonNode vesting) {
        BigInteger vested = number(vesting, "vested");
        BigInteger total = number(vesting, "totalAmount");
        BigInteger claimed = number(vesting, "claimed");
        assertThat(vested)
                .as("vested of %s", vesting)
                .isBetween(claimed, total)
                .isGreaterThanOrEqualTo(vestedBefore.getOrDefault(text(vesting, "id"), BigInteger.ZERO));
        vestedBefore.put(text(vesting, "id"), vested);
        assertHolds(
                "vesting", vesting, text(vesting, "asset"), (is(vesting, "Active") ? total : vested).subtract(claimed));
    }

    private void timelock(JsonNode timelock) {
        assertHolds(
                "timelock",
                timelock,
                text(timelock, "asset"),
                is(timelock, "Open") ? number(timelock, "amount") : BigInteger.ZERO);
    }

    private void payout(JsonNode payout) {
        boolean inTransit = is(payout, "Requested") || is(payout, "Sent");
        assertHolds("payout", payout, text(payout, "asset"), inTransit ? number(payout, "amount") : BigInteger.ZERO);
    }

    private void safeguarding(String asset) {
        JsonNode sums = cluster.get("/audit/safeguarding", "asset", asset);
        assertThat(number(sums, "atBank").add(number(sums, "debts")).add(number(sums, "recordedByHand")))
                .as("the two sides of %s", sums)
                .isEqualTo(number(sums, "owedToCustomers")
                        .add(number(sums, "treasury"))
                        .add(number(sums, "unexplained")));
    }

    private void invoice(JsonNode invoice) {
        if (invoice.hasNonNull("owed")) {
            assertThat(number(invoice, "paid")).as("paid of %s", invoice).isLessThanOrEqualTo(number(invoice, "owed"));
        }
        if (!is(invoice, "Funded")) {
            assertHolds("invoice", invoice, text(invoice, "asset"), BigInteger.ZERO);
        }
    }

    private void market(JsonNode market) {
        List<JsonNode> stakes = positions("/markets/" + text(market, "id")).stream()
                .flatMap(position -> position.required("assets").valueStream())
                .toList();
        for (JsonNode listing : market.required("assets")) {
            String asset = text(listing, "asset");
            List<JsonNode> inAsset = where(stakes, "asset", asset);
            assertThat(sum(inAsset, "shares")).as("shares of %s", market).isEqualTo(number(listing, "totalShares"));
            assertThat(sum(inAsset, "balance"))
                    .as("balances of %s", market)
                    .isLessThanOrEqualTo(number(listing, "totalSupplied"));
            assertThat(sum(inAsset, "debt"))
                    .as("debts of %s", market)
                    .isGreaterThanOrEqualTo(number(listing, "totalDebt"));
            assertHolds("market", market, asset, number(listing, "cash"));
        }
    }

    private void pool(JsonNode pool, List<JsonNode> allLoans) {
        List<JsonNode> positions = positions("/pools/" + text(pool, "id"));
        List<JsonNode> loans = where(allLoans, "pool", text(pool, "id"));
        assertThat(sum(positions, "shares")).as("shares of %s", pool).isEqualTo(number(pool, "totalShares"));
        assertThat(sum(positions, "value")).as("values of %s", pool).isLessThanOrEqualTo(number(pool, "totalAssets"));
        for (JsonNode position : positions) {
            assertThat(number(position, "staked"))
                    .as("staked of %s in %s", position, pool)
                    .isEqualTo(sum(activeVouches(loans, text(position, "party")), "capital"));
        }
        assertThat(loans)
                .filteredOn(loan -> !is(loan, "Pending") && !is(loan, "Active"))
                .as("closed loans with an active vouch")
                .noneMatch(loan -> loan.required("vouches").valueStream().anyMatch(vouch -> is(vouch, "Active")));
        assertHolds("pool", pool, text(pool, "asset"), number(pool, "cash").add(number(pool, "reserves")));
    }

    private List<JsonNode> positions(String path) {
        return Stream.concat(Cast.PARTIES.stream(), Stream.of("admin"))
                .map(party -> cluster.get(path + "/position", "party", party))
                .toList();
    }

    private void assertHolds(String kind, JsonNode contract, String asset, BigInteger expected) {
        String path = "/accounts/" + kind + ':' + text(contract, "id");
        BigInteger held = new BigInteger(
                cluster.get(path).required("balances").path(asset).asString("0"));
        if (!held.equals(expected)) {
            held = held.add(number(cluster.get(path + "/shortfall", "asset", asset), "amount"));
        }
        assertThat(held)
                .as("balance plus shortfall of the %s %s", kind, contract)
                .isEqualTo(expected);
    }

    private static List<JsonNode> activeVouches(List<JsonNode> loans, String voucher) {
        return where(
                loans.stream()
                        .flatMap(loan -> loan.required("vouches").valueStream())
                        .filter(vouch -> is(vouch, "Active"))
                        .toList(),
                "voucher",
                voucher);
    }

    private static List<JsonNode> where(List<JsonNode> items, String field, String value) {
        return items.stream().filter(item -> text(item, field).equals(value)).toList();
    }

    private static BigInteger sum(List<JsonNode> items, String field) {
        return items.stream().map(item -> number(item, field)).reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static boolean is(JsonNode item, String status) {
        return text(item, "status").equals(status);
    }

    private static BigInteger number(JsonNode item, String field) {
        return new BigInteger(text(item, field));
    }

    private static String text(JsonNode item, String field) {
        assertThat(item.has(field)).as("%s is in %s", field, item).isTrue();
        return item.get(field).asString();
    }
}
