package dev.bursar.server.timelock;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Race;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TimelockRaceIT {
    @RegisterExtension
    final Servers servers = new Servers();

    @ParameterizedTest
    @EnumSource
    void racingClaimantsArePaidOnce(Store store) throws Exception {
        Server server = servers.shared(store);
        List<Client> claimants =
                Stream.generate(() -> server.newParty()).limit(4).toList();
        String names = claimants.stream().map(party -> '"' + party.id() + '"').collect(Collectors.joining(","));
        String lock = "/v1/timelocks/"
                + server.newPartyWith(100)
                        .post(
                                "/v1/timelocks",
                                "{'asset':'USD','amount':100,'claimants':[%s],'timeBound':{'kind':'After','timestamp':'%s'}}",
                                names,
                                server.now())
                        .ok()
                        .string("id");

        List<Reply> replies =
                Race.run(32, client -> claimants.get(client % claimants.size()).post(lock + "/claim"));

        assertThat(replies).filteredOn(Reply::isOk).hasSize(1);
        replies.stream().filter(reply -> !reply.isOk()).forEach(reply -> reply.refused("TimelockClosed"));
        assertThat(claimants.stream().map(server::usd)).containsExactlyInAnyOrder(100L, 0L, 0L, 0L);
        server.admin().get(lock).matches("{'status':'Claimed','balance':'0'}");
    }
}
