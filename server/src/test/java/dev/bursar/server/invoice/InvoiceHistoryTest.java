package dev.bursar.server.invoice;

import static dev.bursar.server.invoice.Move.BUSINESSES;
import static dev.bursar.server.invoice.Move.INSURER;
import static dev.bursar.server.invoice.Move.INVESTORS;
import static dev.bursar.server.invoice.Move.VERIFIER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.command.writer.Outcome;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.server.harness.Json;
import dev.bursar.server.store.LocalBooks;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Random lives of invoices, against the invariants and naive versions of the scan and the filters. */
@Tag("slow")
class InvoiceHistoryTest {
    private static final int STEPS = 1_200;
    private static final int ACTIVE_AT_ONCE = 6;
    private static final long HALF_DAY = 43_200;
    private static final long FUNDS = 1_000_000;
    private static final List<String> PARTIES = List.of("acme", "bolt", "ivy", "joe", INSURER);

    private final LocalBooks books = new LocalBooks();
    private final Random random = new Random(8);
    private final Map<String, SeenInvoice> invoices = new LinkedHashMap<>();
    private final Map<String, Long> balances = new HashMap<>();
    private final Set<String> flagged = new HashSet<>();
    private final Set<String> reached = new HashSet<>();
    private long collected;
    private Instant now = Instant.parse("2030-01-01T00:00:00Z");

    @AfterEach
    void close() {
        books.close();
    }

    @Test
    void everyHistoryKeepsTheInvariants() {
        enrol();
        for (int step = 1; step <= STEPS; step++) {
            List<SeenInvoice> active = where(SeenInvoice::isActive);
            int dice = random.nextInt(30);
            if (active.size() < ACTIVE_AT_ONCE) {
                upload();
            } else if (dice < 2) {
                long seconds = HALF_DAY * (1 + dice);
                books.ok("admin", "/v1/system/advance-clock", "{'seconds':%d}", seconds);
                now = now.plusSeconds(seconds);
            } else if (dice < 4) {
                scan(1 + random.nextInt(2), HALF_DAY * random.nextInt(4));
            } else {
                SeenInvoice invoice = pick(dice < 8 ? where(any -> true) : active);
                boolean unsold = invoice.is("status", "Verified") && !now.isBefore(invoice.dueDate());
                move(
                        invoice,
                        unsold ? new Move(invoice.text("business"), "cancel", "", "") : Move.random(invoice, random));
            }
            if (step % 200 == 0) {
                checkFilters();
            }
        }
        assertThat(reached)
                .contains(
                        "Paid",
                        "Defaulted",
                        "Refunded",
                        "Cancelled",
                        "Claimed",
                        "Released",
                        "recover",
                        "collect",
                        "forgive",
                        "scan-default");
        assertThat(flagged).isNotEmpty();
        books.assertEqualsColdReplay();
    }

    private void enrol() {
        books.party(VERIFIER, 0);
        books.ok("admin", "/v1/roles/verifier/grant", "{'party':'%s'}", VERIFIER);
        books.ok("admin", "/v1/system/configure-invoices", "{'serviceFeesEnabled':true,'bidTtlSeconds':86400}");
        for (String party : PARTIES) {
            books.party(party, FUNDS);
            balances.put(party, FUNDS);
        }
        for (String business : BUSINESSES) {
            books.ok(business, "/v1/businesses", "{'kycData':'papers'}");
            books.ok(VERIFIER, "/v1/businesses/" + business + "/verify", "{}");
        }
        for (String investor : INVESTORS) {
            books.ok(investor, "/v1/investors", "{'kycData':'papers'}");
            books.ok(VERIFIER, "/v1/investors/" + investor + "/verify", "{'baseLimit':100000}");
        }
    }

    private void upload() {
        String id = "i" + invoices.size();
        books.ok(
                pick(BUSINESSES),
                "/v1/invoices",
                "{'id':'%s','number':'%1$s','asset':'USD','amount':%d,'dueDate':'%s','description':'Work','category':'%s','tags':[%s]}",
                id,
                1_000 + random.nextInt(10),
                now.plusSeconds(HALF_DAY * (6 + random.nextInt(10))),
                pick(List.of("Services", "Other")),
                pick(List.of("", "\"red\"", "\"blue\"", "\"red\",\"blue\"")));
        look(id);
    }

    private void move(SeenInvoice invoice, Move move) {
        String path = "/v1/invoices/" + invoice.id() + "/" + move.verb();
        String body = "{" + move.body() + "}";
        SeenInvoice before = look(invoice.id());
        boolean dryRun = random.nextInt(10) == 0;
        Reply reply = books.batch(move.caller(), false, dryRun, List.of(books.step(move.caller(), path, body)));
        Outcome outcome = ((Reply.Done) reply).outcomes().get(0);
        assertThat(outcome.status()).as("%s %s", path, outcome).isIn(200, 201, 403, 404, 409, 422);
        SeenInvoice after = look(invoice.id());
        if (dryRun || outcome.problem() != null) {
            assertThat(after).as(path).isEqualTo(before);
        } else {
            reached.add(move.verb());
            if (move.verb().equals("collect")) {
                collected += Json.parse(body.replace('\'', '"')).get("amount").asLong();
            }
            checkMoney(move.caller(), move.alsoDebits());
        }
    }

    private void scan(int limit, long grace) {
        List<SeenInvoice> candidates =
                where(invoice -> invoice.is("status", "Funded") && now.isAfter(invoice.dueDate())).stream()
                        .filter(invoice -> invoice.canDefault(now, grace) || !flagged.contains(invoice.id()))
                        .sorted(Comparator.comparing(SeenInvoice::dueDate))
                        .toList();
        Map<Boolean, List<String>> expected = candidates.stream()
                .limit(limit)
                .collect(Collectors.partitioningBy(
                        invoice -> invoice.canDefault(now, grace),
                        Collectors.mapping(SeenInvoice::id, Collectors.toList())));
        JsonNode result = books.ok(
                "admin", "/v1/system/scan-overdue-invoices", "{'limit':%d,'gracePeriodSeconds':%d}", limit, grace);
        assertThat(result.get("defaulted").valueStream().map(JsonNode::asString).toList())
                .isEqualTo(expected.get(true));
        assertThat(result.get("flagged").valueStream().map(JsonNode::asString).toList())
                .isEqualTo(expected.get(false));
        assertThat(result.get("more").asBoolean()).isEqualTo(candidates.size() > limit);
        flagged.addAll(expected.get(false));
        for (String id : expected.get(true)) {
            assertThat(look(id).text("status")).isEqualTo("Defaulted");
            reached.add("scan-default");
        }
        checkMoney();
    }

    /** Reads an invoice again and checks its escrow. */
    private SeenInvoice look(String id) {
        SeenInvoice invoice = new SeenInvoice(books.get("admin", "/v1/invoices/" + id));
        SeenInvoice before = invoices.getOrDefault(id, invoice);
        invoices.put(id, invoice);
        assertThat(books.balance("invoice:" + id)).as("%s", invoice).isEqualTo(invoice.inEscrow());
        assertThat(invoice.number("paid")).isBetween(before.number("paid"), invoice.number("owed"));
        if (before.is("escrowStatus", "Released", "Refunded")) {
            assertThat(invoice.text("escrowStatus")).isEqualTo(before.text("escrowStatus"));
        }
        if (before.is("insurance/status", "Active") && invoice.is("status", "Defaulted")) {
            long lost = before.is("escrowStatus", "Held")
                    ? 0
                    : Math.max(0, Math.min(before.number("advance"), before.number("owed")) - before.number("paid"));
            assertThat(invoice.number("insurance/claim")).isEqualTo(Math.min(before.number("insurance/cover"), lost));
        }
        reached.add(invoice.text("status"));
        reached.add(invoice.text("insurance/status"));
        return invoice;
    }

    private void checkMoney(String... debitable) {
        long total = books.balance("treasury").longValue()
                + invoices.values().stream().mapToLong(SeenInvoice::inEscrow).sum();
        for (String party : PARTIES) {
            long balance = books.balance("party:" + party).longValue();
            if (!List.of(debitable).contains(party)) {
                assertThat(balance).as(party).isGreaterThanOrEqualTo(balances.get(party));
            }
            balances.put(party, balance);
            total += balance;
        }
        assertThat(total).isEqualTo(FUNDS * PARTIES.size() + collected);
    }

    private void checkFilters() {
        // A view also moves with the clock, and with its business's other invoices.
        List.copyOf(invoices.keySet()).forEach(this::look);
        for (int query = 0; query < 30; query++) {
            List<String> parameters = new ArrayList<>(List.of("limit", "100"));
            Predicate<SeenInvoice> matches = any -> true;
            SeenInvoice sample = pick(where(matches));
            for (String field :
                    List.of("status", "business", "investor", "asset", "category", "disputeStatus", "escrowStatus")) {
                if (random.nextInt(5) == 0 && !sample.is(field, "")) {
                    parameters.addAll(List.of(field, sample.text(field)));
                    matches = matches.and(invoice -> invoice.is(field, sample.text(field)));
                }
            }
            Filter filter = pick(List.of(
                    new Filter("tag", "RED", invoice -> invoice.hasTag("red")),
                    new Filter("tag", "blue,red", invoice -> invoice.hasTag("red") && invoice.hasTag("blue")),
                    new Filter("minAmount", "1003", invoice -> invoice.number("amount") >= 1_003),
                    new Filter("maxAmount", "1006", invoice -> invoice.number("amount") <= 1_006),
                    new Filter("minRating", "3", invoice -> invoice.number("rating") >= 3),
                    new Filter("disputed", "true", invoice -> !invoice.is("disputeStatus", "None")),
                    new Filter("disputed", "false", invoice -> invoice.is("disputeStatus", "None"))));
            parameters.addAll(List.of(filter.name(), filter.value()));
            JsonNode page = books.get(VERIFIER, "/v1/invoices", parameters.toArray(String[]::new));
            assertThat(page.get("items").valueStream().map(SeenInvoice::new).toList())
                    .as("%s", parameters)
                    .isEqualTo(where(matches.and(filter.test())));
        }
    }

    private List<SeenInvoice> where(Predicate<SeenInvoice> test) {
        return invoices.values().stream().filter(test).toList();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private record Filter(String name, String value, Predicate<SeenInvoice> test) {}
}
