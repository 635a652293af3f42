package dev.bursar.webhook.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bursar.core.api.Refusal;
import dev.bursar.webhook.api.Destinations;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The guard is a pure function: nothing here is looked up or dialled. */
class DestinationsTest {
    private final Destinations destinations = new Destinations(Set.of("Books.internal", "[fd00::7]"));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0.0.0",
                "10.255.255.255",
                "100.64.0.0",
                "100.127.255.255",
                "127.0.0.1",
                "169.254.0.1",
                "172.16.0.0",
                "172.31.255.255",
                "192.0.0.1",
                "192.168.1.1",
                "198.19.0.1",
                "224.0.0.1",
                "255.255.255.255",
                "[::]",
                "[::1]",
                "[fe80::1]",
                "[fec0::1]",
                "[fc00::1]",
                "[ff02::1]",
                "[::ffff:10.0.0.1]",
                "[::10.0.0.1]",
                "[64:ff9b::a00:1]",
                "[2002:a00:1::]",
                "[2001::1]",
                "[2001:db8::1]"
            })
    void aSpecialAddressIsRefusedInAUrlAndBehindAName(String literal) throws UnknownHostException {
        assertRefused("https://" + literal + "/hook");
        assertThat(destinations.mayDial("example.com", InetAddress.getByName(literal)))
                .isFalse();
        assertThat(destinations.mayDial("books.internal", InetAddress.getByName(literal)))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9.255.255.255",
                "11.0.0.0",
                "100.63.255.255",
                "100.128.0.0",
                "172.15.255.255",
                "172.32.0.0",
                "223.255.255.255",
                "[2001:200::1]",
                "[2a00::1]"
            })
    void itsPublicNeighboursAreNot(String literal) throws UnknownHostException {
        assertThat(destinations.requireAllowed("https://" + literal)).hasHost(literal);
        assertThat(destinations.mayDial("example.com", InetAddress.getByName(literal)))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "hook",
                "https://",
                "https://a b.com",
                "http://example.com",
                "ftp://books.internal",
                "https://ada:pw@example.com",
                "http://ada@books.internal",
                "https://example.com:0",
                "https://example.com:65536",
                "https://localhost",
                "https://LOCALHOST.",
                "https://a.localhost",
                "https://other.internal",
                "https://2130706433",
                "https://0x7f000001",
                "https://0177.0.0.1",
                "https://127.1",
                "https://[fe80::1%25lo]",
                "http://books.internal.example.com"
            })
    void anyOtherFormIsRefused(String url) {
        assertRefused(url);
    }

    private void assertRefused(String url) {
        assertThatThrownBy(() -> destinations.requireAllowed(url))
                .isInstanceOf(Refusal.class)
                .hasMessage("InvalidValue");
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://example.com:8443/a?b=c", "http://BOOKS.internal:81/", "http://[fd00::7]/"})
    void aPublicNameOrAnAllowedHostPasses(String url) {
        assertThat(destinations.requireAllowed(url)).hasToString(url);
    }
}
