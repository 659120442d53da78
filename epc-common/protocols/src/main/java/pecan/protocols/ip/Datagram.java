package pecan.protocols.ip;

import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;

/** UDP over IPv4. */
public record Datagram(Endpoint from, Endpoint to, Octets data) {
    /** Null if the packet is something else, or too short. */
    public static @Nullable Datagram in(IpPacket packet) {
        if (!packet.protocol().equals(IpProtocol.UDP)
                || packet.payload().length() < IpPacket.UDP_HEADER_LENGTH
                || !(packet.source() instanceof Ipv4Address source)
                || !(packet.destination() instanceof Ipv4Address destination)) {
            return null;
        }
        OctetReader in = packet.payload().reader();
        Endpoint from = source.port(in.u16());
        Endpoint to = destination.port(in.u16());
        in.skip(Integer.BYTES);
        return new Datagram(from, to, in.rest());
    }
}
