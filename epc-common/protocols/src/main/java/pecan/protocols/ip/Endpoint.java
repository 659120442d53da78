package pecan.protocols.ip;

import pecan.protocols.text.Literal;

/** An address and a port, written 127.0.0.2:2123. */
public record Endpoint(Ipv4Address address, int port) implements Literal {
    public Endpoint {
        if (port < 0 || port > 0xffff) {
            throw new IllegalArgumentException("expected a port from 0 to 65535");
        }
    }

    public static Endpoint parse(String text) {
        if (!text.matches("[\\d.]+:\\d{1,5}")) {
            throw new IllegalArgumentException("expected an address and a port, such as 127.0.0.2:2123");
        }
        int colon = text.indexOf(':');
        return new Endpoint(Ipv4Address.parse(text.substring(0, colon)), Integer.parseInt(text.substring(colon + 1)));
    }

    @Override
    public String toString() {
        return address + ":" + port;
    }
}
