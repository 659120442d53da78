package pecan.protocols.ip;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** An IPv6 address, as its two halves: on a link of a /64, the prefix and the interface identifier. */
public record Ipv6Address(long high, long low) implements IpAddress {
    public static final Ipv6Address ANY = new Ipv6Address(0, 0);
    public static final long LINK_LOCAL = 0xfe80L << 48;

    private static final int GROUPS = 8;

    public static Ipv6Address parse(String text) {
        String[] sides = text.split("::", 2);
        List<String> head = groupsOf(sides[0]);
        List<String> tail = sides.length == 2 ? groupsOf(sides[1]) : List.of();
        int omitted = GROUPS - head.size() - tail.size();
        if ((sides.length == 2 ? omitted < 1 : omitted != 0)
                || !Stream.concat(head.stream(), tail.stream()).allMatch(group -> group.matches("\\p{XDigit}{1,4}"))) {
            throw new IllegalArgumentException("expected an IPv6 address such as 2001:db8::1");
        }
        OctetWriter out = new OctetWriter();
        head.forEach(group -> out.u16(Integer.parseInt(group, 16)));
        out.zeros(2 * omitted);
        tail.forEach(group -> out.u16(Integer.parseInt(group, 16)));
        return read(out.toOctets().reader());
    }

    private static List<String> groupsOf(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(":", -1));
    }

    public static Ipv6Address read(OctetReader in) {
        return new Ipv6Address(in.unsigned(Long.BYTES), in.unsigned(Long.BYTES));
    }

    @Override
    public Octets encode() {
        return new OctetWriter()
                .unsigned(Long.BYTES, high)
                .unsigned(Long.BYTES, low)
                .toOctets();
    }

    @Override
    public Ipv6Prefix alone() {
        return new Ipv6Prefix(this, 128);
    }

    /** The /64 that holds it. */
    public Ipv6Prefix link() {
        return new Ipv6Prefix(new Ipv6Address(high, 0), Long.SIZE);
    }

    /** RFC 5952: the first of the longest runs of two or more zero groups is left out. */
    @Override
    public String toString() {
        int gap = -1;
        int gapLength = 1;
        int run = 0;
        for (int i = 0; i < GROUPS; i++) {
            run = group(i) == 0 ? run + 1 : 0;
            if (run > gapLength) {
                gapLength = run;
                gap = i + 1 - run;
            }
        }
        return gap < 0 ? groups(0, GROUPS) : groups(0, gap) + "::" + groups(gap + gapLength, GROUPS);
    }

    private String groups(int from, int to) {
        StringJoiner text = new StringJoiner(":");
        for (int i = from; i < to; i++) {
            text.add(Integer.toHexString(group(i)));
        }
        return text.toString();
    }

    private int group(int index) {
        return (int) ((index < 4 ? high : low) >> (48 - 16 * (index % 4))) & 0xffff;
    }
}
