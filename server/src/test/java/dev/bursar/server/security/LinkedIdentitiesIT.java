package dev.bursar.server.security;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.EventStream;
import dev.bursar.server.harness.Postgres;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("slow")
class LinkedIdentitiesIT {
    private static final String JWT = "--spring.security.oauth2.resourceserver.jwt.";
    private static final String SUBJECT = "auth0|5f7c8ec7c33c6c004bbafe82";

    @RegisterExtension
    final Servers servers = new Servers();

    @Test
    void aLargeTokenSignsInByItsLinkUntilAnotherNodeUnlinksIt() throws Exception {
        try (Provider provider = new Provider()) {
            Server first = servers.own(Store.H2);
            Server second = servers.own(Store.H2);
            String database = Postgres.createDatabase();
            for (Server node : List.of(first, second)) {
                node.launch()
                        .option("--spring.datasource.url=" + database)
                        .option("--spring.datasource.username=postgres");
            }
            second.launch().option(JWT + "issuer-uri=" + provider.issuer()).option(JWT + "audiences=bursar");
            first.process().start();
            second.process().start();
            Client ada = first.party("ada");
            List<String> groups = Stream.generate(() -> UUID.randomUUID().toString())
                    .limit(200)
                    .toList();
            String token = provider.sign(
                    provider.claims(SUBJECT, 600).claim("groups", groups).claim("profile", "x".repeat(1200)));
            assertThat(token.length()).isGreaterThan(12 << 10);
            Client signedIn = second.nobody().as("ada", token);
            signedIn.get("/v1/me").refused("Unauthenticated");

            String link = first.admin()
                    .post(ada.own("link-identity"), "{'issuer':'%s','subject':'%s'}", provider.issuer(), SUBJECT)
                    .ok()
                    .string("result.linkId");

            signedIn.get("/v1/me").matches("{'id':'ada'}");
            signedIn.get(ada.own("identities"))
                    .matches("{'items':[{'linkId':'%s','linkedBy':'admin','agent':null}]}", link);
            try (EventStream stream = signedIn.stream("?type=identity_unlinked")) {
                ada.post(ada.own("unlink-identity"), "{'linkId':'%s'}", link).ok();
                signedIn.get("/v1/me").refused("Unauthenticated");
                signedIn.post(ada.own("issue-key")).refused("Unauthenticated");
                assertThat(stream.untilEnd()).isEmpty();
            }
            assertThat(first.nobody().as("ada", token).get("/v1/me").status())
                    .as("where no tokens are taken")
                    .isEqualTo(400);
            assertThat(first.process().output().all()
                            + second.process().output().all())
                    .doesNotContain(SUBJECT);
        }
    }
}
