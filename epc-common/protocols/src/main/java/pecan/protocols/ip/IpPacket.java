package pecan.protocols.ip;

import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** An IP packet without options or fragments, for signalling-rate work. The fast path does not use it. */
public record IpPacket(IpAddress source, IpAddress destination, IpProtocol protocol, int dscp, Octets payload) {
    public static final int IPV4_HEADER_LENGTH = 20;
    public static final int IPV6_HEADER_LENGTH = 40;
    public static final int UDP_HEADER_LENGTH = 8;

    private static final int DONT_FRAGMENT = 0x4000;
    private static final int HOP_LIMIT = 64;
    /** Neighbour discovery is believed only with this one, RFC 4861 §6.1. */
    private static final int ICMPV6_HOP_LIMIT = 255;

    public IpPacket(IpAddress source, IpAddress destination, IpProtocol protocol, Octets payload) {
        this(source, destination, protocol, 0, payload);
    }

    public static int headerLength(IpAddress address) {
        return address instanceof Ipv4Address ? IPV4_HEADER_LENGTH : IPV6_HEADER_LENGTH;
    }

    public static IpPacket udp(Endpoint from, Endpoint to, Octets data) {
        return udp(from.address(), from.port(), to.address(), to.port(), data);
    }

    public static IpPacket udp(IpAddress from, int fromPort, IpAddress to, int toPort, Octets data) {
        OctetWriter datagram = new OctetWriter().u16(fromPort).u16(toPort);
        datagram.u16(UDP_HEADER_LENGTH + data.length()).u16(0).octets(data);
        int checksum = transportChecksum(from, to, IpProtocol.UDP, datagram.toOctets());
        datagram.set(6, 2, checksum == 0 ? 0xffff : checksum);
        return new IpPacket(from, to, IpProtocol.UDP, datagram.toOctets());
    }

    /** ICMP or ICMPv6, as the addresses are. The body is what follows the checksum. */
    public static IpPacket icmp(IpAddress from, IpAddress to, int type, Octets body) {
        OctetWriter message = new OctetWriter().u8(type).u8(0).u16(0).octets(body);
        boolean ipv4 = from instanceof Ipv4Address;
        int checksum = ipv4
                ? checksum(message.toOctets())
                : transportChecksum(from, to, IpProtocol.ICMPV6, message.toOctets());
        return new IpPacket(
                from,
                to,
                ipv4 ? IpProtocol.ICMP : IpProtocol.ICMPV6,
                message.set(2, 2, checksum).toOctets());
    }

    public static IpPacket decode(Octets packet) {
        OctetReader in = packet.reader();
        return switch (in.peek() >> 4) {
            case 4 -> readIpv4(in);
            case 6 -> readIpv6(in);
            default -> throw new MalformedException("not an IP packet");
        };
    }

    private static IpPacket readIpv4(OctetReader in) {
        int headerLength = 4 * (in.u8() & 0xf);
        int dscp = in.u8() >> 2;
        int totalLength = in.u16();
        in.skip(5);
        IpProtocol protocol = new IpProtocol(in.u8());
        in.skip(2);
        Ipv4Address source = Ipv4Address.read(in);
        Ipv4Address destination = Ipv4Address.read(in);
        in.skip(headerLength - IPV4_HEADER_LENGTH);
        return new IpPacket(source, destination, protocol, dscp, in.octets(totalLength - headerLength));
    }

    private static IpPacket readIpv6(OctetReader in) {
        int dscp = in.i32() >> 22 & 0x3f;
        int payloadLength = in.u16();
        IpProtocol protocol = new IpProtocol(in.u16() >> 8);
        return new IpPacket(Ipv6Address.read(in), Ipv6Address.read(in), protocol, dscp, in.octets(payloadLength));
    }

    public IpPacket marked(int newDscp) {
        return new IpPacket(source, destination, protocol, newDscp, payload);
    }

    public Octets encode() {
        OctetWriter out = new OctetWriter();
        if (source instanceof Ipv4Address) {
            out.u8(0x45).u8(dscp << 2).u16(IPV4_HEADER_LENGTH + payload.length());
            out.u16(0).u16(DONT_FRAGMENT).u8(HOP_LIMIT).u8(protocol.number()).u16(0);
            out.octets(source.encode()).octets(destination.encode());
            out.set(10, 2, checksum(out.toOctets()));
        } else {
            out.i32(6 << 28 | dscp << 22).u16(payload.length()).u8(protocol.number());
            out.u8(protocol.equals(IpProtocol.ICMPV6) ? ICMPV6_HOP_LIMIT : HOP_LIMIT);
            out.octets(source.encode()).octets(destination.encode());
        }
        return out.octets(payload).toOctets();
    }

    /** The checksum of a segment whose own checksum field is zero. The two versions' pseudo-headers sum alike. */
    static int transportChecksum(IpAddress source, IpAddress destination, IpProtocol protocol, Octets segment) {
        OctetWriter covered = new OctetWriter().octets(source.encode()).octets(destination.encode());
        return checksum(covered.u16(protocol.number())
                .u16(segment.length())
                .octets(segment)
                .toOctets());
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
