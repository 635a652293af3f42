package dev.bursar.webhook.api;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.stream.Stream;

/** Tells the public internet from the ranges in IANA's special-purpose registries. It looks nothing up. */
final class PublicAddresses {
    private static final List<Range> SPECIAL = Stream.of(
                    "0.0.0.0/8",
                    "10.0.0.0/8",
                    "100.64.0.0/10",
                    "127.0.0.0/8",
                    "169.254.0.0/16",
                    "172.16.0.0/12",
                    "192.0.0.0/24",
                    "192.0.2.0/24",
                    "192.88.99.0/24",
                    "192.168.0.0/16",
                    "198.18.0.0/15",
                    "198.51.100.0/24",
                    "203.0.113.0/24",
                    "224.0.0.0/3",
                    "[2001::]/23",
                    "[2001:db8::]/32",
                    "[2002::]/16",
                    "[3fff::]/20")
            .map(Range::of)
            .toList();

    /** Outside it lie IPv6's loopback, local and multicast ranges, and the mapped and NAT64 forms of IPv4. */
    private static final Range GLOBAL_UNICAST = Range.of("[2000::]/3");

    private record Range(InetAddress start, int prefixBits) {
        static Range of(String cidr) {
            int slash = cidr.indexOf('/');
            try {
                return new Range(
                        InetAddress.getByName(cidr.substring(0, slash)), Integer.parseInt(cidr.substring(slash + 1)));
            } catch (UnknownHostException e) {
                throw new IllegalArgumentException(cidr, e);
            }
        }

        boolean holds(byte[] address) {
            byte[] first = start.getAddress();
            return first.length == address.length
                    && new BigInteger(1, first).xor(new BigInteger(1, address)).bitLength()
                            <= Byte.SIZE * first.length - prefixBits;
        }
    }

    private PublicAddresses() {}

    static boolean include(InetAddress address) {
        byte[] bytes = address.getAddress();
        return (bytes.length == 4 || GLOBAL_UNICAST.holds(bytes))
                && SPECIAL.stream().noneMatch(range -> range.holds(bytes));
    }
}
