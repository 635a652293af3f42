package dev.bursar.webhook.api;

import static dev.bursar.core.api.CommonError.InvalidValue;
import static dev.bursar.core.api.FieldName.field;
import static dev.bursar.core.api.Refusal.require;

import dev.bursar.core.api.Limits;
import dev.bursar.core.api.Refusal;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Where a webhook may point: by https to a public address, or to a host that the operator allows. */
public record Destinations(Set<String> allowedHosts) {
    public static final Destinations PUBLIC_ONLY = new Destinations(Set.of());

    private static final int LONGEST_URL = 2_048;
    private static final int LAST_PORT = 65_535;
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern LITERAL = Pattern.compile(OCTET + "(\\." + OCTET + "){3}|\\[[0-9a-f.]*:[0-9a-f:.]*]");

    /** It ends in a word, which rules out the octal, hexadecimal and short spellings of an address. */
    private static final Pattern DOMAIN =
            Pattern.compile("[a-z0-9.-]+\\.(?!(localhost|local|internal|arpa)\\.?$)[a-z][a-z0-9-]*\\.?");

    public Destinations {
        allowedHosts = Set.copyOf(allowedHosts.stream().map(Destinations::plain).toList());
    }

    /** Judges the URL's form and a literal address, with no lookup. A refusal never quotes it: it may hold a token. */
    public URI requireAllowed(String url) {
        Limits.requireLength(url, 1, LONGEST_URL, InvalidValue, "url");
        URI uri = parse(url);
        String host = Refusal.unlessNull(
                        uri.getHost(),
                        InvalidValue,
                        "%s must name a host, as in https://example.com/hook.",
                        field("url"))
                .toLowerCase(Locale.ROOT);
        require(
                uri.getRawUserInfo() == null,
                InvalidValue,
                "%s may not hold a user or password. Check each request's signature instead.",
                field("url"));
        require(
                uri.getPort() != 0 && uri.getPort() <= LAST_PORT,
                InvalidValue,
                "The port in %s must be from 1 to %d.",
                field("url"),
                LAST_PORT);
        boolean allowed = allowedHosts.contains(plain(host));
        require(
                "https".equalsIgnoreCase(uri.getScheme()) || (allowed && "http".equalsIgnoreCase(uri.getScheme())),
                InvalidValue,
                "%s must be https. Only a host in bursar.webhooks.allow-hosts may use http.",
                field("url"));
        require(
                allowed || mayBePublic(host),
                InvalidValue,
                "The host in %s must be public, or be listed in bursar.webhooks.allow-hosts.",
                field("url"));
        return uri;
    }

    /** Judges an address that the host's name has turned out to stand for. */
    public boolean mayDial(String host, InetAddress address) {
        return allowedHosts.contains(plain(host)) || PublicAddresses.include(address);
    }

    private static URI parse(String url) {
        try {
            return new URI(new URI(url).toASCIIString());
        } catch (URISyntaxException e) {
            throw new Refusal(InvalidValue, "%s is not a URL: %s.", field("url"), e.getReason());
        }
    }

    private static boolean mayBePublic(String host) {
        try {
            return LITERAL.matcher(host).matches()
                    ? PublicAddresses.include(InetAddress.getByName(host))
                    : DOMAIN.matcher(host).matches();
        } catch (UnknownHostException illFormed) {
            return false;
        }
    }

    private static String plain(String host) {
        return host.strip().replace("[", "").replace("]", "").toLowerCase(Locale.ROOT);
    }
}
