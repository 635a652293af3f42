package dev.bursar.server.vault;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Race;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class VaultRaceIT {
    private static final int CLIENTS = 32;

    @RegisterExtension
    final Servers servers = new Servers();

    private Client owner;
    private String vault;

    @ParameterizedTest
    @EnumSource
    void racingChargesCannotOverdraw(Store store) throws Exception {
        open(store, 75);
        assertWinners(7, "InsufficientFunds", Race.run(CLIENTS, client -> charge("r" + client)));
        owner.get(vault).matches("{'balance':'5'}");
    }

    @ParameterizedTest
    @EnumSource
    void racingChargesCannotCrossAQuota(Store store) throws Exception {
        open(store, 1000);
        owner.post(vault + "/set-quota", "{'apiId':'geo','quota':9}").ok();
        assertWinners(4, "LimitReached", Race.run(CLIENTS, client -> charge("r" + client)));
        owner.get(vault).matches("{'balance':'960'}");
    }

    @ParameterizedTest
    @EnumSource
    void racingChargesCannotShareARequestId(Store store) throws Exception {
        open(store, 1000);
        assertWinners(3, "DuplicateRequestId", Race.run(CLIENTS, client -> charge("r" + client % 3)));
        owner.get(vault).matches("{'balance':'970'}");
    }

    private void open(Store store, long balance) {
        owner = servers.shared(store).newPartyWith(balance);
        String pool = owner.post("/v1/revenue-pools", "{'asset':'USD'}").ok().string("id");
        vault = "/v1/vaults/"
                + owner.post("/v1/vaults", "{'asset':'USD','revenuePool':'%s','initialBalance':%d}", pool, balance)
                        .ok()
                        .string("id");
        owner.post(vault + "/set-price", "{'apiId':'geo','price':5}").ok();
    }

    private Reply charge(String requestId) {
        return owner.post(vault + "/charge", "{'apiId':'geo','calls':2,'requestId':'%s'}", requestId);
    }

    private void assertWinners(int winners, String refusal, List<Reply> replies) {
        assertThat(replies).filteredOn(Reply::isOk).hasSize(winners);
        replies.stream().filter(reply -> !reply.isOk()).forEach(reply -> reply.refused(refusal));
        owner.get(vault + "/api?apiId=geo").matches("{'count':%d}", 2 * winners);
    }
}
