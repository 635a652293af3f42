package dev.bursar.server.loan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Race;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LoanRaceIT {
    private static final int CLIENTS = 8;

    @RegisterExtension
    final Servers servers = new Servers();

    private Server server;
    private Client lender;
    private Client borrower;
    private String poolId;
    private String pool;

    @ParameterizedTest
    @EnumSource
    void aLateLoanIsRepaidOrDefaultedButNotBoth(Store store) throws Exception {
        open(store);
        String loan = request(100);
        vouch(loan, 1000).ok();
        server.advanceClock(2);
        int winner = onlyWinner(
                "LoanNotActive",
                Race.run(
                        CLIENTS,
                        client -> client % 2 == 0
                                ? borrower.post(loan + "/repay", "{'amount':110}")
                                : lender.post(loan + "/check-default")));
        boolean repaid = winner % 2 == 0;
        lender.get(loan).matches("{'status':'%s'}", repaid ? "Repaid" : "Defaulted");
        lender.get(pool).matches("{'borrowed':'0','cash':'%d','reserves':'%d'}", repaid ? 1008 : 900, repaid ? 2 : 0);
        assertThat(server.usd(borrower)).isEqualTo(repaid ? 890 : 1000);
    }

    @ParameterizedTest
    @EnumSource
    void oneStakeBacksOneVouch(Store store) throws Exception {
        open(store);
        onlyWinner("NotEnoughCapital", raceVouches(10, 6000));
        lender.get(pool + "/position").matches("{'staked':'600','available':'400'}");
        lender.get(pool).matches("{'borrowed':'10'}");
    }

    @ParameterizedTest
    @EnumSource
    void theLastCashPaysOneLoan(Store store) throws Exception {
        open(store);
        onlyWinner("UnavailableFunds", raceVouches(1000, 100));
        lender.get(pool + "/position").matches("{'staked':'10'}");
        lender.get(pool).matches("{'cash':'0','borrowed':'1000'}");
        assertThat(server.usd(borrower)).isEqualTo(1900);
    }

    private void open(Store store) {
        server = servers.shared(store);
        lender = server.newPartyWith(1000);
        borrower = server.newPartyWith(900);
        poolId = server.admin().post("/v1/pools", """
                {'asset':'USD','settings':{'exposureCapBps':10000,'minCoverageBps':0,'minStarsToVouch':1,
                 'starDiscountBps':0,'termSeconds':1,'graceSeconds':0}}""").ok().string("id");
        pool = "/v1/pools/" + poolId;
        lender.post(pool + "/deposit", "{'amount':1000}").ok();
    }

    private String request(long amount) {
        return "/v1/loans/"
                + borrower.post("/v1/loans", "{'pool':'%s','amount':%d}", poolId, amount)
                        .ok()
                        .string("id");
    }

    private Reply vouch(String loan, long capitalBps) {
        return lender.post(loan + "/vouch", "{'stars':1,'capitalBps':%d}", capitalBps);
    }

    private List<Reply> raceVouches(long amount, long capitalBps) throws Exception {
        List<String> loans =
                Stream.generate(() -> request(amount)).limit(CLIENTS).toList();
        List<Reply> replies = Race.run(CLIENTS, client -> vouch(loans.get(client), capitalBps));
        lender.get("/v1/reputations/" + lender.id()).matches("{'stars':6,'stakedStars':1}");
        return replies;
    }

    private static int onlyWinner(String refusal, List<Reply> replies) {
        List<Reply> winners = replies.stream().filter(Reply::isOk).toList();
        assertThat(winners).hasSize(1);
        replies.stream().filter(reply -> !reply.isOk()).forEach(reply -> reply.refused(refusal));
        return replies.indexOf(winners.get(0));
    }
}
