package pecan.protocols.ip;

/** A block of IPv4 addresses, written 10.45.0.0/16. */
public record Ipv4Prefix(Ipv4Address network, int length) implements IpPrefix {
    public Ipv4Prefix {
        if (length < 0 || length > 32) {
            throw new IllegalArgumentException("expected a prefix length from 0 to 32");
        }
        if ((network.bits() & ~mask(length)) != 0) {
            throw new IllegalArgumentException("expected a prefix without host bits, such as "
                    + new Ipv4Address(network.bits() & mask(length)) + "/" + length);
        }
    }

    public static Ipv4Prefix parse(String text) {
        if (!text.matches("[\\d.]+/\\d{1,2}")) {
            throw new IllegalArgumentException("expected an IPv4 prefix such as 10.45.0.0/16");
        }
        int slash = text.indexOf('/');
        return new Ipv4Prefix(Ipv4Address.parse(text.substring(0, slash)), Integer.parseInt(text.substring(slash + 1)));
    }

    public int mask() {
        return mask(length);
    }

    private static int mask(int length) {
        return (int) (-1L << (32 - length));
    }

    public long size() {
        return 1L << (32 - length);
    }

    @Override
    public boolean contains(IpAddress address) {
        return address instanceof Ipv4Address ipv4 && contains(ipv4.bits());
    }

    public boolean contains(int address) {
        return (address & mask()) == network.bits();
    }

    public boolean overlaps(Ipv4Prefix other) {
        return contains(other.network) || other.contains(network);
    }

    @Override
    public String toString() {
        return network + "/" + length;
    }
}
