package pecan.protocols.ip;

import pecan.protocols.text.Literal;

/** Ports from one to another, written 5060 or 5000-5010. */
public record PortRange(int first, int last) implements Literal {
    private static final String EXPECTED = "expected a port or a range of ports, such as 5060 or 5000-5010";

    public PortRange {
        if (first < 0 || first > last || last > 0xffff) {
            throw new IllegalArgumentException(EXPECTED);
        }
    }

    public static PortRange of(int port) {
        return new PortRange(port, port);
    }

    public static PortRange parse(String text) {
        if (!text.matches("\\d{1,5}( ?- ?\\d{1,5})?")) {
            throw new IllegalArgumentException(EXPECTED);
        }
        String[] ends = text.split(" ?- ?", 2);
        return new PortRange(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]));
    }

    @Override
    public String toString() {
        return first == last ? Integer.toString(first) : first + "-" + last;
    }
}
