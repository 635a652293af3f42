package dev.bursar.server.vesting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.command.writer.Outcome;
import dev.bursar.server.store.LocalBooks;
import java.time.Instant;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import tools.jackson.databind.JsonNode;

/** Random claims, amendments, cancellings and waits, against a naive model. */
@Tag("slow")
class VestingHistoryTest {
    private static final long FUNDS = 1_000_000;
    private static LocalBooks books;
    private static int histories;

    private NaiveGrant model;
    private String id;
    private String path;
    private Instant epoch;

    @BeforeContainer
    static void open() {
        books = new LocalBooks();
    }

    @AfterContainer
    static void close() {
        try (LocalBooks used = books) {
            used.assertEqualsColdReplay();
        }
    }

    @Property(seed = "5", tries = 25, shrinking = ShrinkingMode.OFF)
    void whatHasVestedNeverFallsAndIsAlwaysHeld(@ForAll long seed) {
        Random random = new Random(seed);
        create(random);
        long vested = check(0);
        for (int step = 0; step < 20; step++) {
            int choice = random.nextInt(20);
            if (choice < 7) {
                long seconds = 1L + random.nextInt(40);
                books.ok("admin", "/v1/system/advance-clock", "{'seconds':%d}", seconds);
                model.pass(seconds);
            } else if (choice < 12) {
                expect(
                        books.send("b" + id, path + "/claim", "{}"),
                        model.vested == model.claimed ? "NothingToClaim" : null);
                model.claimed = model.vested;
            } else if (choice < 19) {
                amend(random);
            } else {
                expect(books.send("g" + id, path + "/cancel", "{}"), model.cancelled ? "CancelNotAllowed" : null);
                model.cancelled = true;
            }
            vested = check(vested);
        }
    }

    private void create(Random random) {
        id = Integer.toString(++histories);
        path = "/v1/vestings/" + id;
        epoch = Instant.parse(books.get("admin", "/v1/system").get("now").asString());
        model = new NaiveGrant();
        model.setTerms(
                1L + random.nextInt(1000), random.nextInt(60) - 30L, random.nextInt(50), 50L + random.nextInt(200));
        books.party("g" + id, FUNDS);
        books.party("b" + id, 0);
        books.ok(
                "g" + id,
                "/v1/vestings",
                "{'id':'%s','beneficiary':'b%s','asset':'USD','totalAmount':%d,'startTime':'%s','cliffSeconds':%d,'durationSeconds':%d}",
                id,
                id,
                model.total,
                epoch.plusSeconds(model.start),
                model.cliff,
                model.duration);
    }

    private void amend(Random random) {
        long total = random.nextBoolean() ? model.total : 1L + random.nextInt(1500);
        long start = random.nextBoolean() ? model.start : random.nextInt(150) - 50L;
        long cliff = random.nextBoolean() ? model.cliff : random.nextInt(120);
        long duration = random.nextBoolean() ? model.duration : 1L + random.nextInt(400);
        String refusal = model.cancelled
                ? "AmendmentNotAllowed"
                : cliff > duration ? "InvalidCliff" : total < model.vested ? "InvalidAmount" : null;
        expect(
                books.send(
                        "g" + id,
                        path + "/amend",
                        "{'totalAmount':%d,'startTime':'%s','cliffSeconds':%d,'durationSeconds':%d}",
                        total,
                        epoch.plusSeconds(start),
                        cliff,
                        duration),
                refusal);
        if (refusal == null) {
            model.setTerms(total, start, cliff, duration);
        }
    }

    /** Returns what has vested. */
    private long check(long vestedBefore) {
        JsonNode view = books.get("b" + id, path);
        long vested = amount(view, "vested");
        assertThat(vested).isEqualTo(model.vested).isBetween(vestedBefore, amount(view, "totalAmount"));
        assertThat(amount(view, "claimed")).isEqualTo(model.claimed).isBetween(0L, vested);
        assertThat(amount(view, "claimable")).isEqualTo(model.vested - model.claimed);
        assertThat(amount(view, "totalAmount")).isEqualTo(model.total);
        assertThat(books.balance("vesting:" + id)).isEqualTo(model.held());
        assertThat(books.balance("party:b" + id)).isEqualTo(model.claimed);
        assertThat(books.balance("party:g" + id)).isEqualTo(FUNDS - model.held() - model.claimed);
        return vested;
    }

    private static long amount(JsonNode view, String field) {
        return Long.parseLong(view.get(field).asString());
    }

    private static void expect(Outcome outcome, String refusal) {
        assertThat(outcome.problem() == null ? null : outcome.problem().code()).isEqualTo(refusal);
    }
}
