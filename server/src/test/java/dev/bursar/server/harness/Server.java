package dev.bursar.server.harness;

import java.util.concurrent.atomic.AtomicInteger;
import tools.jackson.databind.JsonNode;

/** A server under test, with the admin's everyday steps. */
public final class Server {
    private static final AtomicInteger IDS = new AtomicInteger();

    private final ServerProcess process;

    public Server(Store store) {
        this(new Launch(store.create()));
    }

    Server(Launch launch) {
        process = new ServerProcess(launch);
    }

    /** An id that no other test has, for use on a shared server. */
    public static String newId(String prefix) {
        return prefix + "-" + IDS.incrementAndGet();
    }

    public Launch launch() {
        return process.launch();
    }

    public ServerProcess process() {
        return process;
    }

    public Client nobody() {
        return Client.anonymous(process);
    }

    public Client admin() {
        return nobody().as("admin", launch().adminKey());
    }

    /** Registers a party and issues it a key. */
    public Client party(String id) {
        admin().post("/v1/parties", "{'id':'%s'}", id).ok();
        String key = admin().post("/v1/parties/" + id + "/issue-key").ok().string("result.key");
        return nobody().as(id, key);
    }

    public Client newParty(String... roles) {
        Client party = party(newId("party"));
        for (String role : roles) {
            grant(role, party.id());
        }
        return party;
    }

    /** A new party that holds this much USD. */
    public Client newPartyWith(long amount) {
        Client party = newParty();
        fund(party.id(), "USD", Long.toString(amount));
        return party;
    }

    public void asset(String id, int decimals) {
        admin().post("/v1/assets", "{'id':'%s','decimals':%d}", id, decimals).ok();
    }

    public void grant(String role, String party) {
        admin().post("/v1/roles/" + role + "/grant", "{'party':'%s'}", party).ok();
    }

    public void fund(String party, String asset, String amount) {
        admin().post("/v1/parties/" + party + "/fund", "{'asset':'%s','amount':'%s'}", asset, amount)
                .ok();
    }

    public void advanceClock(long seconds) {
        admin().post("/v1/system/advance-clock", "{'seconds':%d}", seconds).ok();
    }

    public long usd(Client party) {
        return Long.parseLong(admin().balance("party:" + party.id(), "USD"));
    }

    /** Asserts that the chain, the balances and the contracts all follow from the log. */
    public void verify() {
        admin().get("/v1/audit/verify").ok().matches("{'ok':true}");
    }

    public long position() {
        return system().required("position").longValue();
    }

    public String now() {
        return system().required("now").stringValue();
    }

    private JsonNode system() {
        return admin().get("/v1/system").ok().json();
    }
}
