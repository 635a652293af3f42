package dev.bursar.server.privacy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.Reply;
import dev.bursar.server.harness.Server;
import java.util.List;

/** Parties with a marker in every personal field: a business, its investor, and one that a proposal registers. */
final class MarkedParties {
    /** It has the form of a BIC, and fits inside an IBAN. */
    static final String MARKER = "ZQMKDEXQ";

    private static final String IBAN = "MT43MALT01100" + MARKER + "0000000000";

    private final Server server;
    private final Client admin;
    private Client signer;
    private String proposed;

    MarkedParties(Server server) {
        this.server = server;
        this.admin = server.admin();
    }

    void plant() {
        admin.post("/v1/system/seal-personal-data").ok();
        Client business = register("firm");
        Client investor = register("funder");
        passKyc(business, "businesses", "{}");
        passKyc(investor, "investors", "{'baseLimit':'100000'}");
        seeAnInvoiceThrough(business, investor);
        useTheBank(business);
        business.post(business.own("set-name"), "{'name':'%s Ltd'}", MARKER).ok();
        admin.post(business.own("suspend"), "{'reason':'%s'}", MARKER).ok();
        admin.post(business.own("reinstate")).ok();
        admin.post("/v1/businesses/firm/revoke", "{'reason':'%s'}", MARKER).ok();
        admin.post("/v1/investors/funder/revoke", "{'reason':'%s'}", MARKER).ok();
        for (Client party : List.of(business, investor)) {
            admin.post(party.own("erase"), "{'reason':'Asked'}").refused("PartyActive");
            party.post(party.own("withdraw"), "{'asset':'USD','amount':'%d'}", server.usd(party))
                    .ok();
        }
        signer = server.party("signer");
        admin.post("/v1/system/init-multisig", "{'owners':['signer'],'threshold':1,'delaySeconds':1}")
                .ok();
        proposed =
                execute("register", "/v1/parties", "{'name':'" + MARKER + "'}").string("events.0.data.id");
    }

    void erase() {
        for (String party : ids()) {
            execute("erase-" + party, "/v1/parties/" + party + "/erase", "{'reason':'Asked'}")
                    .matches("{'result':{'clearEvents':0}}");
        }
    }

    List<String> ids() {
        return List.of("firm", "funder", proposed);
    }

    private Client register(String id) {
        admin.idempotent(id)
                .post(
                        "/v1/batch",
                        "{'commands':[{'path':'/v1/parties','idempotencyKey':'one-%s','body':{'id':'%s','name':'%s'}}]}",
                        id,
                        id,
                        MARKER)
                .ok();
        server.fund(id, "USD", "5000");
        return admin.as(id, admin.post("/v1/parties/" + id + "/issue-key").ok().string("result.key"));
    }

    private void passKyc(Client party, String collection, String verdict) {
        String own = "/v1/" + collection + "/" + party.id();
        party.post("/v1/" + collection, "{'kycData':'%s'}", MARKER).ok();
        admin.post(own + "/reject", "{'reason':'%s'}", MARKER).ok();
        party.idempotent("kyc")
                .post("/v1/" + collection, "{'kycData':'%s again'}", MARKER)
                .ok();
        admin.post(own + "/verify", verdict).ok();
    }

    private void seeAnInvoiceThrough(Client business, Client investor) {
        String metadata =
                "{'customerName':'%1$s','customerAddress':'%1$s','taxId':'%1$s','notes':'%1$s','lineItems':[{'description':'Bolts','quantity':1,'unitPrice':'1000','total':'1000'}]}";
        business.post(
                        "/v1/invoices",
                        "{'id':'bill','number':'1','asset':'USD','amount':'1000','dueDate':'2030-02-01T00:00:00Z','description':'Bolts'}")
                .ok();
        business.post("/v1/invoices/bill/set-metadata", metadata, MARKER).ok();
        business.post("/v1/invoices/bill/set-metadata", metadata, MARKER).ok().matches("{'events':[]}");
        admin.post("/v1/invoices/bill/verify").ok();
        investor.post("/v1/invoices/bill/place-bid", "{'bidId':'bid','amount':'900','expectedReturn':'1000'}")
                .ok();
        business.post("/v1/invoices/bill/accept-bid", "{'bidId':'bid'}").ok();
        admin.post("/v1/invoices/bill/release-escrow").ok();
        investor.post("/v1/invoices/bill/open-dispute", "{'reason':'%1$s','evidence':'%1$s'}", MARKER)
                .ok();
        admin.post("/v1/invoices/bill/review-dispute").ok();
        admin.post("/v1/invoices/bill/resolve-dispute", "{'resolution':'Delivered'}")
                .ok();
        business.post("/v1/invoices/bill/settle", "{'amount':'1000'}").ok();
        investor.post("/v1/invoices/bill/rate", "{'rating':5,'feedback':'%s'}", MARKER)
                .ok();
    }

    private void useTheBank(Client party) {
        admin.post("/v1/bank-accounts", "{'id':'main','asset':'USD','holderName':'Operator','number':'1'}")
                .ok();
        party.post(party.own("set-payout-account"), "{'name':'%1$s','iban':'%2$s','bic':'%1$s'}", MARKER, IBAN)
                .ok();
        admin.post(party.own("confirm-payout-account"), "{'iban':'%s'}", IBAN).ok();
        party.post("/v1/payouts", "{'id':'out','bankAccount':'main','amount':'5','text':'%s'}", MARKER)
                .ok();
        party.post("/v1/payouts/out/cancel").ok();
        String table = "date,amount,text,counterparty,counterpartyAccount\n2030-01-01,1.00,%1$s,%1$s,%2$s"
                .formatted(MARKER, IBAN);
        admin.idempotent("table")
                .postFile("/v1/imports/bank-statement?bankAccount=main", table.getBytes(UTF_8))
                .ok();
        admin.post("/v1/bank-entries/main-1/assign", "{'parts':[{'to':'party:%s','amount':'100'}]}", party.id())
                .ok();
    }

    Reply execute(String id, String path, String body) {
        signer.post("/v1/proposals", "{'id':'%s','path':'%s','body':" + body + "}", id, path)
                .ok();
        server.advanceClock(1);
        return signer.post("/v1/proposals/" + id + "/execute").ok();
    }
}
