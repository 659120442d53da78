package pecan.protocols.ip;

/** A block of IPv6 addresses, written 2001:db8::/48. */
public record Ipv6Prefix(Ipv6Address network, int length) implements IpPrefix {
    public Ipv6Prefix {
        if (length < 0 || length > 128) {
            throw new IllegalArgumentException("expected a prefix length from 0 to 128");
        }
        if (!network.equals(cut(network, length))) {
            throw new IllegalArgumentException(
                    "expected a prefix without host bits, such as " + cut(network, length) + "/" + length);
        }
    }

    /** The prefix of this length that holds the address. */
    public static Ipv6Prefix around(Ipv6Address address, int length) {
        return new Ipv6Prefix(cut(address, length), length);
    }

    public static Ipv6Prefix parse(String text) {
        if (!text.matches("[^/]+/\\d{1,3}")) {
            throw new IllegalArgumentException("expected an IPv6 prefix such as 2001:db8::/48");
        }
        int slash = text.indexOf('/');
        return new Ipv6Prefix(Ipv6Address.parse(text.substring(0, slash)), Integer.parseInt(text.substring(slash + 1)));
    }

    @Override
    public boolean contains(IpAddress address) {
        return address instanceof Ipv6Address ipv6 && contains(ipv6.high(), ipv6.low());
    }

    public boolean contains(long high, long low) {
        return (high & mask(length)) == network.high() && (low & mask(length - Long.SIZE)) == network.low();
    }

    public boolean overlaps(Ipv6Prefix other) {
        return contains(other.network) || other.contains(network);
    }

    private static Ipv6Address cut(Ipv6Address address, int length) {
        return new Ipv6Address(address.high() & mask(length), address.low() & mask(length - Long.SIZE));
    }

    private static long mask(int bits) {
        return bits <= 0 ? 0 : bits >= Long.SIZE ? -1 : -1L << (Long.SIZE - bits);
    }

    @Override
    public String toString() {
        return network + "/" + length;
    }
}
