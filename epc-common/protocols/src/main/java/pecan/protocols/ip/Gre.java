package pecan.protocols.ip;

import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;

/** GRE-in-UDP without options, RFC 8086, for the hosts beyond SGi. */
public final class Gre {
    /** §3.2.2. */
    public static final int PORT = 4754;

    private static final Octets IPV4 = Octets.of(0, 0, 0x08, 0x00);
    private static final Octets IPV6 = Octets.of(0, 0, 0x86, 0xdd);

    private Gre() {}

    public static Octets encode(IpPacket packet) {
        return (packet.source() instanceof Ipv4Address ? IPV4 : IPV6).concat(packet.encode());
    }

    public static IpPacket decode(Octets datagram) {
        OctetReader in = datagram.reader();
        in.skip(IPV4.length());
        return IpPacket.decode(in.rest());
    }
}
