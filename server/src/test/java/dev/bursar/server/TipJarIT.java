package dev.bursar.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.ConsoleClient;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The tutorial's product, which is only put on the built jar's class path, gets all that the others have. */
class TipJarIT {
    @RegisterExtension
    final Servers servers = new Servers();

    @Test
    void aProductPlugsInWithNoEditOutsideItsPackages() throws Exception {
        Server server = servers.own(Store.H2);
        server.launch().addToClassPath(Path.of("target", "tutorial-classes"));
        server.process().start();
        server.asset("USD", 2);
        Client keeper = server.newParty();
        Client guest = server.newPartyWith(100);

        keeper.post("/v1/jars", "{'id':'bar','asset':'USD'}").ok().matches("{'events':[{'type':'jar_opened'}]}");
        keeper.post("/v1/jars/bar/empty").refused("JarEmpty", 409);
        guest.post("/v1/jars/pub/tip", "{'amount':'1'}").refused("JarNotFound", 404);
        String twoTips =
                "{'commands':[{'path':'/v1/jars/bar/tip','body':{'amount':'30'}},{'path':'/v1/jars/bar/tip','body':{'amount':'%s'}}]}";
        guest.post("/v1/batch", twoTips, 71).refused("InsufficientFunds");
        guest.post("/v1/batch", twoTips, 5).ok();

        guest.post("/v1/jars/bar/empty").refused("Unauthorized");
        guest.get("/v1/jars/bar").refused("Unauthorized");
        guest.get("/v1/jars").ok().matches("{'items':[]}");
        keeper.get("/v1/jars").ok().matches("{'items':[{'id':'bar','tips':2}]}");
        assertThat(keeper.balance("jar:bar", "USD")).isEqualTo("35");
        server.verify();

        server.admin()
                .post("/v1/system/rebuild-projection", "{'name':'tipjars'}")
                .ok();
        keeper.get("/v1/jars/bar").ok().matches("{'tips':2}");
        assertThat(server.nobody().get("/v3/api-docs").ok().at("paths").propertyNames())
                .contains("/v1/jars", "/v1/jars/{id}", "/v1/jars/{id}/tip");
        assertThat(server.admin().all("/v1/errors?limit=100"))
                .anyMatch(code -> code.get("code").asString().equals("JarEmpty"));
        ConsoleClient console = new ConsoleClient(server.process().url(), keeper.key());
        assertThat(console.get("/console/jars").body()).contains("/console/jars/bar");
        assertThat(console.get("/console/jars/bar").body()).contains("/console/do/jars/bar/empty");

        keeper.post("/v1/jars/bar/empty").ok();
        assertThat(server.usd(keeper)).isEqualTo(35);
        server.verify();
    }
}
