package dev.bursar.server.webhook;

import dev.bursar.webhook.api.Destinations;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import org.apache.hc.client5.http.DnsResolver;

/** The client dials the very addresses that this returns, so a name cannot change between the check and the call. */
record GuardedResolver(Destinations destinations) implements DnsResolver {
    @Override
    public InetAddress[] resolve(String host) throws UnknownHostException {
        InetAddress[] addresses = Arrays.stream(InetAddress.getAllByName(host))
                .filter(address -> destinations.mayDial(host, address))
                .toArray(InetAddress[]::new);
        if (addresses.length == 0) {
            throw new UnknownHostException(host);
        }
        return addresses;
    }

    @Override
    public String resolveCanonicalHostname(String host) {
        return host;
    }
}
