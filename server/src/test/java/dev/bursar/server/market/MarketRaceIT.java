package dev.bursar.server.market;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Race;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MarketRaceIT {
    @RegisterExtension
    final Servers servers = new Servers();

    @ParameterizedTest
    @EnumSource
    void ofTwoLiquidatorsOneWins(Store store) throws Exception {
        Server server = servers.shared(store);
        Client admin = server.admin();
        Client borrower = server.newPartyWith(100_000);
        List<Client> liquidators = List.of(server.newPartyWith(50_000), server.newPartyWith(50_000));
        String market = "/v1/markets/" + admin.post("/v1/markets", "{}").ok().string("id");
        admin.post(market + "/list-asset", "{'asset':'USD'}").ok();
        server.newParty("oracle")
                .post(market + "/post-price", "{'asset':'USD','price':100}")
                .ok();
        borrower.post(market + "/supply", "{'asset':'USD','amount':100000}").ok();
        borrower.post(market + "/borrow", "{'asset':'USD','amount':60000}").ok();
        // The ratio falls to 10000, and one liquidation lifts it to 13400.
        admin.post(market + "/configure", "{'asset':'USD','settings':{'collateralFactorBps':6000}}")
                .ok();

        List<Reply> replies = Race.run(
                2,
                number -> liquidators
                        .get(number)
                        .post(
                                market + "/liquidate",
                                "{'borrower':'%s','debtAsset':'USD','collateralAsset':'USD','amount':50000}",
                                borrower.id()));

        int winner = replies.get(0).isOk() ? 0 : 1;
        replies.get(winner).ok();
        replies.get(1 - winner).refused("NotLiquidatable");
        assertThat(server.usd(liquidators.get(winner))).isEqualTo(20_000);
        assertThat(server.usd(liquidators.get(1 - winner))).isEqualTo(50_000);
        liquidators.get(winner).get(market + "/position").matches("{'assets':[{'balance':'33000'}]}");
        borrower.get(market + "/position").matches("{'ratioBps':13400,'assets':[{'balance':'67000','debt':'30000'}]}");
    }
}
