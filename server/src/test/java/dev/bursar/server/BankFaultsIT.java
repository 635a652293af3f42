package dev.bursar.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Json;
import dev.bursar.server.harness.Race;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.TwoNodes;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** A statement and a payment file are each stored once and whole, whatever befalls the nodes. */
@Execution(ExecutionMode.SAME_THREAD)
@Tag("slow")
class BankFaultsIT {
    private static final int LINES = 1000;
    private static final int PAYOUTS = 500;
    private static final String IBAN = "DE72000000000000000031";

    @RegisterExtension
    static final TwoNodes nodes = new TwoNodes();

    private final Server first = nodes.first();
    private final Server second = nodes.second();
    private final Client treasurer = first.newParty("treasurer");

    @Test
    void aStatementSentToBothNodesAtOnceIsBookedOnce() throws Exception {
        String account = newAccount("1");

        List<Reply> replies = Race.run(4, client -> importStatement(nodes.node(client), account, "1", 20));

        assertThat(replies.stream()
                        .map(reply -> reply.ok().json().required("rows").asInt()))
                .containsExactlyInAnyOrder(20, 0, 0, 0);
        assertThat(held(account)).isEqualTo("-2000");
        nodes.both().forEach(Server::verify);
    }

    /** Each kill comes halfway through the time that the same work has just taken. */
    @Test
    void aKillLeavesAllOfAStatementOrAPaymentFileOrNone() throws Exception {
        String warm = newAccount("2");
        String timed = newAccount("3");
        String cut = newAccount("4");
        importStatement(first, warm, "2", LINES).ok();
        killAfter(
                timeOf(() -> importStatement(first, timed, "3", LINES)).dividedBy(2),
                first,
                () -> importStatement(first, cut, "4", LINES));

        String whole = Integer.toString(-100 * LINES);
        assertThat(held(cut)).isIn("0", whole);
        assertThat(importStatement(second, cut, "4", LINES)
                        .ok()
                        .json()
                        .required("rows")
                        .asInt())
                .isIn(0, LINES);
        assertThat(held(cut)).isEqualTo(whole);

        Client payee = second.newPartyWith(2L * PAYOUTS);
        Client survivor = treasurer.via(second);
        payee.post(payee.own("set-payout-account"), "{'name':'Payee','iban':'%s'}", IBAN)
                .ok();
        survivor.post(payee.own("confirm-payout-account"), "{'iban':'%s'}", IBAN)
                .ok();
        requestPayouts(payee, timed);
        requestPayouts(payee, cut);
        killAfter(
                timeOf(() -> survivor.post("/v1/payment-files", "{'bankAccount':'%s'}", timed))
                        .dividedBy(2),
                second,
                () -> survivor.post("/v1/payment-files", "{'bankAccount':'%s'}", cut));
        nodes.both().parallelStream().forEach(node -> node.process().start());

        Reply again = treasurer.post("/v1/payment-files", "{'bankAccount':'%s'}", cut);
        if (again.isOk()) {
            again.matches("{'result':{'count':%d}}", PAYOUTS);
        } else {
            again.refused("NothingToPay");
        }
        assertThat(treasurer.all("/v1/payouts?limit=1000&status=Sent&bankAccount=" + cut))
                .hasSize(PAYOUTS);
        first.verify();
    }

    private String newAccount(String number) {
        return first.admin()
                .post(
                        "/v1/bank-accounts",
                        "{'id':'k%s','asset':'USD','holderName':'Operator','number':'%s'}",
                        number,
                        number)
                .ok()
                .string("id");
    }

    private Reply importStatement(Server node, String account, String number, int lines) {
        String statement = ":20:S\n:25:%s\n:28C:1/1\n:60F:C300101USD0,00\n%s:62F:C300101USD%d,00\n-\n"
                .formatted(number, ":61:3001010101C1,NTRFNONREF\n:86:Top-up\n".repeat(lines), lines);
        return treasurer
                .via(node)
                .postFile("/v1/imports/bank-statement?bankAccount=" + account, statement.getBytes(UTF_8));
    }

    private String held(String account) {
        return second.admin().balance("bank:" + account, "USD");
    }

    private static void requestPayouts(Client payee, String account) {
        String command = Json.text("{'path':'/v1/payouts','body':{'bankAccount':'%s','amount':'1'}}", account);
        payee.post("/v1/batch", "{'commands':[%s]}", String.join(",", Collections.nCopies(PAYOUTS, command)))
                .ok();
    }

    private static Duration timeOf(Supplier<Reply> request) {
        long begun = System.nanoTime();
        request.get().ok();
        return Duration.ofNanos(System.nanoTime() - begun);
    }

    private static void killAfter(Duration delay, Server node, Supplier<Reply> request) throws InterruptedException {
        CompletableFuture<Reply> sent = CompletableFuture.supplyAsync(request);
        Thread.sleep(delay.toMillis());
        node.process().kill();
        sent.handle((reply, failure) -> failure == null
                        ? reply.ok()
                        : assertThat(failure).hasCauseInstanceOf(UncheckedIOException.class))
                .join();
    }
}
