package dev.bursar.server.walk;

import static dev.bursar.server.harness.Declared.QUERIES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.core.query.QueryRoute;
import dev.bursar.server.harness.ConsoleClient;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Every query has a page and every command a form, and the console shows a stranger no more than the API does. */
@Tag("slow")
class ConsoleWalkIT {
    @RegisterExtension
    static final World WORLD = new World();

    @Test
    void everyQueryHasAPageWithTheApisRightsAndEveryListADownload() throws Exception {
        for (String reader : List.of("auditor", "stranger")) {
            ConsoleClient console =
                    new ConsoleClient(WORLD.url(), WORLD.party(reader).key());
            for (QueryRoute route : QUERIES.all()) {
                String template = route.get().path();
                String path = Aim.path(template, template.startsWith("/accounts/") ? "vault:target" : World.TARGET);
                int status =
                        WORLD.party(reader).get(path + Aim.parameters(route)).status();
                String page = path.replaceFirst("/v1", "/console");

                assertThat(console.get(page + Aim.parameters(route)).statusCode())
                        .as("%s for %s", page, reader)
                        .isEqualTo(status);
                if (route.itemType() != null) {
                    assertThat(console.get(page + Aim.parameters(route) + "&format=csv")
                                    .statusCode())
                            .as("%s as CSV", page)
                            .isEqualTo(status);
                }
            }
        }
    }

    @Test
    void aPaymentFilesDownloadAnswersAsTheApisDoes() throws Exception {
        ConsoleClient auditor =
                new ConsoleClient(WORLD.url(), WORLD.party("auditor").key());
        ConsoleClient stranger =
                new ConsoleClient(WORLD.url(), WORLD.party("stranger").key());
        String file = "/console/payment-files/target/xml";

        assertThat(auditor.get("/console/payment-files/target").body()).contains(file);
        // The world's asset is no currency, so the file is refused with the advice to use the CSV.
        assertThat(auditor.get(file).statusCode())
                .isEqualTo(WORLD.party("auditor")
                        .get("/v1/payment-files/target/xml")
                        .refused("InvalidValue")
                        .status());
        assertThat(stranger.get(file).statusCode()).isEqualTo(403);
    }

    @Test
    void everyCommandHasAForm() throws Exception {
        ConsoleClient console =
                new ConsoleClient(WORLD.url(), WORLD.party(World.TARGET).key());
        for (Attempt command : Attempt.all()) {
            var page = console.get(command.path().replaceFirst("/v1", "/console/do"));

            assertThat(page.statusCode()).as(command.path()).isEqualTo(200);
            assertThat(page.body()).contains("name=\"_once\"");
        }
    }
}
