package dev.bursar.server.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jwt.JWTClaimsSet;
import dev.bursar.server.harness.Client;
import dev.bursar.server.harness.ConsoleClient;
import dev.bursar.server.harness.Server;
import dev.bursar.server.harness.Servers;
import dev.bursar.server.harness.Store;
import dev.bursar.server.security.Provider;
import java.net.http.HttpResponse;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("slow")
class SingleSignOnIT {
    private static final String JWT = "--spring.security.oauth2.resourceserver.jwt.";
    private static final String SECRET = "the-consoles-secret";
    private static final String SUBJECT = "auth0|5f7c8ec7";
    private static final String DEEP_LINK = "/console/accounts/party:ada?asset=USD";

    @RegisterExtension
    final Servers servers = new Servers();

    private Provider provider;
    private String url;

    @Test
    void aDeepLinkSurvivesTheProviderAndTheSessionEndsWithItsLink() throws Exception {
        try (Provider started = new Provider()) {
            provider = started;
            Server server = servers.own(Store.POSTGRESQL);
            server.launch()
                    .option(JWT + "issuer-uri=" + provider.issuer())
                    .option(JWT + "audiences=bursar")
                    .option("--bursar.oidc.client-id=console")
                    .option("--bursar.oidc.client-secret=" + SECRET);
            server.process().start();
            url = server.process().url();
            server.asset("USD", 2);
            Client ada = server.party("ada");
            String link = ada.post(
                            ada.own("link-identity"), "{'issuer':'%s','subject':'%s'}", provider.issuer(), SUBJECT)
                    .ok()
                    .string("result.linkId");

            assertRefused(claims(SUBJECT).audience("bursar"), SECRET);
            assertRefused(claims(SUBJECT).claim("nonce", "of another sign-in"), SECRET);
            assertRefused(claims(SUBJECT).claim("azp", "another-client"), SECRET);
            assertRefused(claims("nobody"), SECRET);
            assertRefused(claims(SUBJECT), "another secret");

            ConsoleClient browser = new ConsoleClient(url);
            String callback = provider.authorize(start(browser), SECRET, claims(SUBJECT));
            ConsoleClient victim = new ConsoleClient(url);
            start(victim);
            assertThat(victim.get(callback).statusCode())
                    .as("in a browser that did not begin it")
                    .isEqualTo(401);
            assertThat(next(browser.get(callback))).isEqualTo(DEEP_LINK);
            assertThat(browser.get(DEEP_LINK).statusCode()).isEqualTo(200);
            assertThat(browser.get(callback).statusCode()).as("a second time").isEqualTo(401);

            ada.post(ada.own("unlink-identity"), "{'linkId':'%s'}", link).ok();
            assertThat(next(browser.get("/"))).isEqualTo("/console/sign-in");

            assertThat(next(browser.get(provider.authorize(start(browser), SECRET, claims("ada")))))
                    .isEqualTo(DEEP_LINK);
            assertThat(browser.get(DEEP_LINK).statusCode())
                    .as("by the party's own id")
                    .isEqualTo(200);
            assertThat(server.process().output().all()).doesNotContain(SECRET, SUBJECT);
        }
    }

    private void assertRefused(JWTClaimsSet.Builder claims, String secret) throws Exception {
        ConsoleClient browser = new ConsoleClient(url);
        assertThat(browser.get(provider.authorize(start(browser), secret, claims))
                        .statusCode())
                .as("%s", claims.build())
                .isEqualTo(401);
        assertThat(browser.get("/").statusCode()).isEqualTo(303);
    }

    /** From the deep link to the provider's address. */
    private static String start(ConsoleClient browser) throws Exception {
        Matcher button = Pattern.compile("href=\"(/console/sign-in/provider[^\"]*)\"")
                .matcher(browser.get(next(browser.get(DEEP_LINK))).body());
        assertThat(button.find()).isTrue();
        return next(browser.get(button.group(1)));
    }

    private JWTClaimsSet.Builder claims(String subject) {
        return provider.claims(subject, 60).audience("console");
    }

    private static String next(HttpResponse<String> answer) {
        return answer.headers().firstValue("Location").orElseThrow(() -> new AssertionError(answer.body()));
    }
}
