package dev.bursar.server.loan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.command.writer.Outcome;
import dev.bursar.server.store.LocalBooks;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Random histories of one pool, which must hold every invariant after every command. */
@Tag("slow")
class LoanHistoryTest {
    private static final List<String> PARTIES = List.of("ada", "bob", "kim", "lee");
    private static final String POOL = "/v1/pools/p";

    private final LocalBooks books = new LocalBooks();
    private final List<String> open = new ArrayList<>();
    private final Set<String> succeeded = new TreeSet<>();
    private int requests;

    @AfterEach
    void close() {
        books.close();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void everyInvariantHoldsAfterEveryCommand(long seed) {
        Random random = new Random(seed);
        books.ok("admin", "/v1/pools", """
                {'id':'p','asset':'USD','settings':{'exposureCapBps':6000,'minCoverageBps':3000,'minStarsToVouch':1,
                 'lockSeconds':0,'termSeconds':10,'graceSeconds':5,'pendingSeconds':15,'tierUnits':[10,20],
                 'tierStars':[1,1,1],'tierVouches':[1,2,2]}}""");
        for (String party : PARTIES) {
            books.party(party, 1_000_000);
            books.ok(party, POOL + "/deposit", "{'amount':5000}");
            books.ok("admin", "/v1/reputations/" + party + "/set-stars", "{'stars':30}");
        }
        Map<String, JsonNode> before = positions();
        for (int step = 0; step < 300; step++) {
            String party = PARTIES.get(random.nextInt(PARTIES.size()));
            long reserves = number(books.get("admin", POOL), "reserves");
            Move move = move(party, random);
            Outcome outcome = books.send(move.sender(), move.path(), move.body());
            Map<String, JsonNode> after = positions();
            if (outcome.problem() == null) {
                succeeded.add(move.verb());
                checkValues(move, before, after, reserves);
            } else {
                assertThat(outcome.problem().status()).isIn(409, 422);
                assertThat(after).isEqualTo(before);
            }
            checkSums(after);
            before = after;
        }
        assertThat(succeeded).contains("deposit", "withdraw", "vouch", "repay", "check-default", "cancel", "expire");
        books.assertEqualsColdReplay();
    }

    private record Move(String sender, String target, String verb, String body) {
        String path() {
            return target + "/" + verb;
        }
    }

    private Move move(String party, Random random) {
        int amount = 1 + random.nextInt(2500);
        int kind = random.nextInt(16);
        if (kind >= 6 && !open.isEmpty()) {
            return onLoan(open.get(random.nextInt(open.size())), party, random);
        }
        return switch (kind) {
            case 0 -> new Move(party, POOL, "deposit", "{'amount':" + amount + "}");
            case 1 -> new Move(party, POOL, "withdraw", "{'amount':" + amount + "}");
            case 2 ->
                random.nextBoolean()
                        ? new Move("admin", POOL, "collect-reserves", "{'amount':3}")
                        : new Move("admin", "/v1/reputations/" + party, "add-stars", "{'stars':40}");
            case 3, 4 -> new Move("admin", "/v1/system", "advance-clock", "{'seconds':9}");
            default ->
                new Move(party, "/v1", "loans", "{'id':'l" + ++requests + "','pool':'p','amount':" + amount + "}");
        };
    }

    private Move onLoan(String path, String party, Random random) {
        JsonNode loan = books.get("admin", path);
        String borrower = loan.get("borrower").asString();
        int kind = random.nextInt(12);
        if (loan.get("status").asString().equals("Active")) {
            return kind < 2
                    ? new Move(borrower, path, "repay", "{'amount':" + number(loan, "repaymentAmount") + "}")
                    : new Move(party, path, "check-default", "{}");
        }
        return switch (kind) {
            case 0 -> new Move(borrower, path, "cancel", "{}");
            case 1, 2, 3, 4 -> new Move(party, path, "expire", "{}");
            default -> new Move(party, path, "vouch", "{'stars':2,'capitalBps':" + (1 + random.nextInt(3000)) + "}");
        };
    }

    /** A value falls only by its holder's own move or loss, or by a loss to all lenders. */
    private void checkValues(Move move, Map<String, JsonNode> before, Map<String, JsonNode> after, long reserves) {
        long lenderLoss = 0;
        if (move.verb().equals("check-default")) {
            long principal = number(books.get("admin", move.target()), "amount");
            long voucherLoss = sum(after.values(), "slashed") - sum(before.values(), "slashed");
            long reserveLoss = reserves - number(books.get("admin", POOL), "reserves");
            assertThat(voucherLoss).isBetween(0L, principal);
            assertThat(reserveLoss).isEqualTo(Math.min(reserves, principal - voucherLoss));
            lenderLoss = principal - voucherLoss - reserveLoss;
        }
        for (String party : PARTIES) {
            JsonNode was = before.get(party);
            JsonNode is = after.get(party);
            if (lenderLoss == 0
                    && number(is, "slashed") == number(was, "slashed")
                    && number(is, "withdrawn") == number(was, "withdrawn")) {
                assertThat(number(is, "value")).isGreaterThanOrEqualTo(number(was, "value"));
            }
        }
    }

    private void checkSums(Map<String, JsonNode> positions) {
        JsonNode pool = books.get("admin", POOL);
        assertThat(number(pool, "cash")).isNotNegative();
        assertThat(number(pool, "reserves")).isNotNegative();
        assertThat(books.balance("pool:p")).isEqualTo(number(pool, "cash") + number(pool, "reserves"));
        assertThat(sum(positions.values(), "shares")).isEqualTo(number(pool, "totalShares"));
        assertThat(sum(positions.values(), "value")).isLessThanOrEqualTo(number(pool, "totalAssets"));

        List<JsonNode> loans = books.get("admin", "/v1/loans", "limit", "100")
                .get("items")
                .valueStream()
                .toList();
        assertThat(sum(where(loans, "status", "Active"), "amount")).isEqualTo(number(pool, "borrowed"));
        open.clear();
        for (JsonNode loan : loans) {
            boolean isOpen =
                    Set.of("Pending", "Active").contains(loan.get("status").asString());
            assertThat(activeVouches(List.of(loan)))
                    .hasSize(isOpen ? loan.get("vouches").size() : 0);
            if (isOpen) {
                open.add("/v1/loans/" + loan.get("id").asString());
            }
        }
        positions.forEach((party, position) -> {
            List<JsonNode> given = where(activeVouches(loans), "voucher", party);
            assertThat(number(position, "staked")).isEqualTo(sum(given, "capital"));
            assertThat(number(position, "exposure"))
                    .isEqualTo(sum(activeVouches(where(loans, "borrower", party)), "capital"));
            assertThat(number(books.get(party, "/v1/reputations/" + party), "stakedStars"))
                    .isEqualTo(sum(given, "stars"));
        });
    }

    private Map<String, JsonNode> positions() {
        Map<String, JsonNode> positions = new TreeMap<>();
        PARTIES.forEach(party -> positions.put(party, books.get(party, POOL + "/position")));
        return positions;
    }

    private static List<JsonNode> activeVouches(List<JsonNode> loans) {
        return where(
                loans.stream()
                        .flatMap(loan -> loan.get("vouches").valueStream())
                        .toList(),
                "status",
                "Active");
    }

    private static List<JsonNode> where(List<JsonNode> items, String field, String value) {
        return items.stream()
                .filter(item -> item.get(field).asString().equals(value))
                .toList();
    }

    private static long sum(Collection<JsonNode> items, String field) {
        return items.stream().mapToLong(item -> number(item, field)).sum();
    }

    private static long number(JsonNode item, String field) {
        return item.get(field).asLong();
    }
}
