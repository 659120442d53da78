package pecan.protocols.ip;

import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** An IPv4 packet without options or fragments, for signalling-rate work. The fast path does not use it. */
public record Ipv4Packet(Ipv4Address source, Ipv4Address destination, int protocol, Octets payload) {
    public static final int ICMP = 1;
    public static final int TCP = 6;
    public static final int UDP = 17;
    public static final int HEADER_LENGTH = 20;
    public static final int UDP_HEADER_LENGTH = 8;
    private static final int DONT_FRAGMENT = 0x4000;
    private static final int TIME_TO_LIVE = 64;

    public static Ipv4Packet udp(Endpoint from, Endpoint to, Octets data) {
        OctetWriter datagram = new OctetWriter().u16(from.port()).u16(to.port());
        datagram.u16(UDP_HEADER_LENGTH + data.length()).u16(0).octets(data);
        int checksum = transportChecksum(from.address(), to.address(), UDP, datagram.toOctets());
        datagram.set(6, 2, checksum == 0 ? 0xffff : checksum);
        return new Ipv4Packet(from.address(), to.address(), UDP, datagram.toOctets());
    }

    public static Ipv4Packet decode(Octets packet) {
        OctetReader in = packet.reader();
        int first = in.u8();
        if (first >> 4 != 4) {
            throw new MalformedException("not an IPv4 packet");
        }
        int headerLength = 4 * (first & 0xf);
        in.skip(1);
        int totalLength = in.u16();
        in.skip(5);
        int protocol = in.u8();
        in.skip(2);
        Ipv4Address source = Ipv4Address.read(in);
        Ipv4Address destination = Ipv4Address.read(in);
        in.skip(headerLength - HEADER_LENGTH);
        return new Ipv4Packet(source, destination, protocol, in.octets(totalLength - headerLength));
    }

    public Octets encode() {
        OctetWriter out = new OctetWriter().u16(0x4500).u16(HEADER_LENGTH + payload.length());
        out.u16(0).u16(DONT_FRAGMENT).u8(TIME_TO_LIVE).u8(protocol).u16(0);
        out.i32(source.bits()).i32(destination.bits());
        return out.set(10, 2, checksum(out.toOctets())).octets(payload).toOctets();
    }

    /** The checksum of a UDP or TCP segment whose own checksum field is zero. */
    public static int transportChecksum(Ipv4Address source, Ipv4Address destination, int protocol, Octets segment) {
        OctetWriter covered = new OctetWriter().i32(source.bits()).i32(destination.bits());
        return checksum(
                covered.u16(protocol).u16(segment.length()).octets(segment).toOctets());
    }

    /** RFC 1071. */
    public static int checksum(Octets data) {
        long sum = 0;
        for (int i = 0; i < data.length(); i++) {
            sum += i % 2 == 0 ? data.get(i) << 8 : data.get(i);
        }
        while (sum > 0xffff) {
            sum = (sum & 0xffff) + (sum >> 16);
        }
        return (int) ~sum & 0xffff;
    }
}
