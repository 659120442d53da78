package pecan.protocols.ip;

import java.util.regex.Pattern;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;

/** An IPv4 address, as its 32 bits. */
public record Ipv4Address(int bits) implements IpAddress {
    public static final Ipv4Address ANY = new Ipv4Address(0);
    private static final Pattern DOTTED = Pattern.compile("((25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)(\\.(?!$)|$)){4}");

    public static Ipv4Address parse(String text) {
        if (!DOTTED.matcher(text).matches()) {
            throw new IllegalArgumentException("expected an IPv4 address such as 127.0.0.2");
        }
        int bits = 0;
        for (String part : text.split("\\.", -1)) {
            bits = bits << 8 | Integer.parseInt(part);
        }
        return new Ipv4Address(bits);
    }

    public static Ipv4Address read(OctetReader in) {
        return new Ipv4Address(in.i32());
    }

    @Override
    public Ipv4Prefix alone() {
        return new Ipv4Prefix(this, 32);
    }

    @Override
    public Octets encode() {
        return Octets.of(bits >> 24, bits >> 16, bits >> 8, bits);
    }

    public Ipv4Address plus(int count) {
        return new Ipv4Address(bits + count);
    }

    public boolean isLoopback() {
        return bits >>> 24 == 127;
    }

    public Endpoint port(int port) {
        return new Endpoint(this, port);
    }

    @Override
    public String toString() {
        return (bits >>> 24) + "." + (bits >> 16 & 0xff) + "." + (bits >> 8 & 0xff) + "." + (bits & 0xff);
    }
}
