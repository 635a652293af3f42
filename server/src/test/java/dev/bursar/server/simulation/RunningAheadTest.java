package dev.bursar.server.simulation;

import static dev.bursar.server.harness.Declared.CATALOG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bursar.core.api.Problem;
import dev.bursar.core.api.Refusal;
import dev.bursar.core.catalog.Json;
import dev.bursar.core.command.writer.CommandSide;
import dev.bursar.core.command.writer.Reply;
import dev.bursar.core.command.writer.Request;
import dev.bursar.core.command.writer.Step;
import dev.bursar.core.log.Caller;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A group that runs while the one before it commits must end as if it had waited. */
class RunningAheadTest {
    private static final int COMMITS_UNTIL_ALONE = 3;
    private static Cluster cluster;

    /** A request's answer, which a thread of its own waits for. */
    private record Sent(Thread sender, CompletableFuture<String> outcome) {}

    @BeforeAll
    static void open() {
        // No row or aggregate stays in these caches, so each is read from the group before or from the store.
        cluster = new Cluster(new CommandSide.Caches(0, 0, COMMITS_UNTIL_ALONE));
        assertThat(send(0, "assets", "{'id':'USD','decimals':2}", null)).isEqualTo("ok");
    }

    @AfterAll
    static void close() {
        cluster.close();
    }

    @BeforeEach
    void leaveTheFirstNodeAloneWithAHundred() {
        long balance = balance();
        if (balance > 0) {
            send(0, "parties/admin/withdraw", amount(balance), null);
        }
        for (int commit = 0; commit < 5; commit++) {
            assertThat(send(0, "parties/admin/fund", amount(20), null)).isEqualTo("ok");
        }
    }

    @Test
    void itSeesTheRowsThatTheStoreStillLacks() {
        assertThat(overlap("parties/admin/withdraw", amount(60), null, "parties/admin/withdraw", amount(60), () -> {}))
                .containsExactly("ok", "InsufficientFunds");
        assertThat(overlap("parties/admin/withdraw", amount(10), "k", "parties/admin/withdraw", amount(10), () -> {}))
                .containsExactly("ok", "replayed");
        assertThat(balance()).isEqualTo(30);
    }

    @Test
    void itWaitsForTheEventsThatAnAggregateIsLoadedFrom() {
        send(0, "revenue-pools", "{'id':'pool','asset':'USD'}", null);

        assertThat(overlap(
                        "vaults",
                        "{'id':'v','asset':'USD','revenuePool':'pool','initialBalance':70}",
                        null,
                        "vaults/v/deduct",
                        "{'amount':70}",
                        () -> {}))
                .containsExactly("ok", "ok");
    }

    @ParameterizedTest
    @CsvSource({"BEFORE_IT_TAKES_EFFECT, InsufficientFunds, 100", "AFTER_IT_TAKES_EFFECT, ok, 0"})
    void itRunsAgainIfTheCommitBeforeFails(FailingCommits.Moment moment, String outcome, long left) {
        assertThat(overlap(
                        "parties/admin/fund",
                        amount(50),
                        null,
                        "parties/admin/withdraw",
                        amount(150),
                        () -> cluster.commits().failNext(moment)))
                .containsExactly("StoreUnavailable", outcome);
        assertThat(balance()).isEqualTo(left);
    }

    @Test
    void bothRunAgainIfAnotherNodeWroteFirst() {
        assertThat(overlap(
                        "parties/admin/withdraw",
                        amount(80),
                        null,
                        "parties/admin/withdraw",
                        amount(70),
                        () -> send(1, "parties/admin/withdraw", amount(30), null)))
                .containsExactly("InsufficientFunds", "ok");
        assertThat(balance()).isZero();
    }

    @Test
    void aRefusalIsJudgedAgainToo() {
        assertThat(overlap(
                        "parties/admin/withdraw",
                        amount(120),
                        null,
                        "parties/admin/withdraw",
                        amount(120),
                        () -> send(1, "parties/admin/fund", amount(20), null)))
                .containsExactly("ok", "InsufficientFunds");
    }

    /** Holds the first command's commit until the writer has taken the second, and something else has happened. */
    private static List<String> overlap(
            String path, String body, String key, String nextPath, String nextBody, Runnable meanwhile) {
        CountDownLatch opening = cluster.commits().holdNext();
        Sent first = start(path, body, key);
        soon().until(cluster.commits()::isHolding);
        Sent second = start(nextPath, nextBody, key);
        soon().until(() -> second.sender().getState() == Thread.State.TIMED_WAITING && waitingCommands() == 0);
        meanwhile.run();
        assertThat(first.outcome()).isNotDone();
        assertThat(second.outcome()).isNotDone();
        opening.countDown();
        return List.of(first.outcome().join(), second.outcome().join());
    }

    private static ConditionFactory soon() {
        return await().pollInterval(Duration.ofMillis(10));
    }

    private static Sent start(String path, String body, String key) {
        CompletableFuture<String> outcome = new CompletableFuture<>();
        Thread sender = new Thread(() -> outcome.completeAsync(() -> send(0, path, body, key), Runnable::run));
        sender.start();
        return new Sent(sender, outcome);
    }

    private static String send(int node, String path, String body, String key) {
        Step step = Step.read(
                CATALOG,
                "/v1/" + path,
                () -> Json.MAPPER.readTree(body.replace('\'', '"')),
                Caller.of(cluster.admin().party()),
                key);
        try {
            Reply.Done done = (Reply.Done) cluster.writers().get(node).submit(Request.of(cluster.admin(), step, false));
            Problem problem = done.outcomes().get(0).problem();
            return problem != null ? problem.code() : done.replayed() ? "replayed" : "ok";
        } catch (Refusal unanswered) {
            return unanswered.code().name();
        }
    }

    private static double waitingCommands() {
        return cluster.nodes()
                .get(0)
                .getBean(MeterRegistry.class)
                .get("bursar.queue.depth")
                .gauge()
                .value();
    }

    private static String amount(long amount) {
        return "{'asset':'USD','amount':" + amount + "}";
    }

    private static long balance() {
        cluster.settle();
        return cluster.get("/accounts/party:admin").at("/balances/USD").asLong(0);
    }
}
