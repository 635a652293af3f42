package dev.bursar.server.invoice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Race;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InvoiceRaceIT {
    private static final int CLIENTS = 8;
    private static final long FUNDS = 100_000;
    private static final long TERM = 100;

    @RegisterExtension
    final Servers servers = new Servers();

    private Server server;
    private Client verifier;
    private Client business;
    private Instant dueDate;

    @ParameterizedTest
    @EnumSource
    void oneOfTheRacingAcceptsFundsTheInvoice(Store store) throws Exception {
        open(store);
        String invoice = verified("A");
        List<Client> investors = List.of(investor(FUNDS), investor(FUNDS));
        investors.forEach(investor -> bid(investor, invoice).ok());
        int winner =
                onlyWinner("InvalidStatus", Race.run(CLIENTS, client -> accept(investors.get(client % 2), invoice)))
                        % 2;
        business.get(invoice)
                .matches(
                        "{'status':'Funded','investor':'%s'}",
                        investors.get(winner).id());
        assertThat(balance(investors.get(winner))).isEqualTo(FUNDS - 9_000);
        assertThat(balance(investors.get(1 - winner))).isEqualTo(FUNDS);
    }

    @ParameterizedTest
    @EnumSource
    void anInvoiceIsSettledOrDefaultedButNotBoth(Store store) throws Exception {
        open(store);
        String invoice = verified("A");
        Client investor = investor(FUNDS);
        bid(investor, invoice).ok();
        accept(investor, invoice).ok();
        verifier.post(invoice + "/release-escrow").ok();
        server.admin()
                .post("/v1/system/advance-clock", "{'seconds':%d}", TERM + 1)
                .ok();
        List<Reply> replies = Race.run(
                2,
                client -> client == 0
                        ? business.post(invoice + "/settle", "{'amount':10000}")
                        : server.admin().post(invoice + "/mark-defaulted", "{'gracePeriodSeconds':0}"));
        boolean settled = replies.get(0).isOk();
        onlyWinner(settled ? "InvoiceNotAvailableForFunding" : "InvalidStatus", replies);
        business.get(invoice).matches("{'status':'%s'}", settled ? "Paid" : "Defaulted");
        assertThat(balance(investor)).isEqualTo(FUNDS - 9_000 + (settled ? 9_980 : 0));
        assertThat(balance(business)).isEqualTo(FUNDS + 9_000 - (settled ? 10_000 : 0));
    }

    @ParameterizedTest
    @EnumSource
    void racingUploadsCannotShareAReceivable(Store store) throws Exception {
        open(store);
        onlyWinner("DuplicateInvoice", Race.run(CLIENTS, client -> upload("Inv-1" + " ".repeat(client))));
        assertThat(business.all("/v1/invoices?business=" + business.id())).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    void racingBidsCannotCrossALimit(Store store) throws Exception {
        open(store);
        Client investor = investor(17_999);
        List<String> invoices = IntStream.range(0, CLIENTS)
                .mapToObj(number -> verified("N" + number))
                .toList();
        onlyWinner("InvalidAmount", Race.run(CLIENTS, client -> bid(investor, invoices.get(client))));
        assertThat(investor.all("/v1/investors/" + investor.id() + "/bids?status=Placed"))
                .hasSize(1);
    }

    private void open(Store store) {
        server = servers.shared(store);
        verifier = server.newPartyWith(1);
        server.grant("verifier", verifier.id());
        business = server.newPartyWith(FUNDS);
        business.post("/v1/businesses", "{'kycData':'papers'}").ok();
        String path = "/v1/businesses/" + business.id();
        verifier.post(path + "/verify").ok();
        dueDate = Instant.parse(business.get(path).ok().string("verifiedAt")).plusSeconds(TERM);
    }

    private Client investor(long limit) {
        Client investor = server.newPartyWith(FUNDS);
        investor.post("/v1/investors", "{'kycData':'papers'}").ok();
        verifier.post("/v1/investors/" + investor.id() + "/verify", "{'baseLimit':%d,'baseRisk':0}", limit)
                .ok();
        return investor;
    }

    private Reply upload(String number) {
        return business.post(
                "/v1/invoices",
                "{'number':'%s','asset':'USD','amount':10000,'dueDate':'%s','description':'Work'}",
                number,
                dueDate);
    }

    private String verified(String number) {
        String invoice = "/v1/invoices/" + upload(number).ok().string("id");
        verifier.post(invoice + "/verify").ok();
        return invoice;
    }

    private static Reply bid(Client investor, String invoice) {
        return investor.post(
                invoice + "/place-bid", "{'bidId':'%s','amount':9000,'expectedReturn':10000}", investor.id());
    }

    private Reply accept(Client investor, String invoice) {
        return business.post(invoice + "/accept-bid", "{'bidId':'%s'}", investor.id());
    }

    private static long balance(Client party) {
        return Long.parseLong(party.balance("party:" + party.id(), "USD"));
    }

    private static int onlyWinner(String refusal, List<Reply> replies) {
        List<Reply> winners = replies.stream().filter(Reply::isOk).toList();
        assertThat(winners).hasSize(1);
        replies.stream().filter(reply -> !reply.isOk()).forEach(reply -> reply.refused(refusal));
        return replies.indexOf(winners.get(0));
    }
}
