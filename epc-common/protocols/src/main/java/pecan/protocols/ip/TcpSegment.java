package pecan.protocols.ip;

import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** A TCP segment, RFC 9293 §3.1. Options are passed over, and none is written. */
public record TcpSegment(int sourcePort, int destinationPort, int sequence, int acknowledged, int flags, Octets data) {
    public static final int HEADER_LENGTH = 20;
    public static final int FIN = 0x01;
    public static final int SYN = 0x02;
    public static final int RST = 0x04;
    public static final int PSH = 0x08;
    public static final int ACK = 0x10;

    private static final int WINDOW = 0xffff;

    public static TcpSegment decode(Octets segment) {
        OctetReader in = segment.reader();
        int sourcePort = in.u16();
        int destinationPort = in.u16();
        int sequence = in.i32();
        int acknowledged = in.i32();
        int headerLength = 4 * (in.u8() >> 4);
        int flags = in.u8();
        in.skip(6);
        in.skip(headerLength - HEADER_LENGTH);
        return new TcpSegment(sourcePort, destinationPort, sequence, acknowledged, flags, in.rest());
    }

    public boolean has(int flag) {
        return (flags & flag) != 0;
    }

    /** The sequence number that follows this segment's own. */
    public int next() {
        return sequence + data.length() + (has(SYN) ? 1 : 0) + (has(FIN) ? 1 : 0);
    }

    /** A segment the other way that acknowledges this one. */
    public TcpSegment reply(int ownSequence, int moreFlags, Octets text) {
        return new TcpSegment(
                /* sourcePort= */ destinationPort,
                /* destinationPort= */ sourcePort,
                ownSequence,
                next(),
                ACK | moreFlags,
                text);
    }

    public IpPacket packet(IpAddress from, IpAddress to) {
        OctetWriter out = new OctetWriter().u16(sourcePort).u16(destinationPort);
        out.i32(sequence)
                .i32(acknowledged)
                .u8((HEADER_LENGTH / 4) << 4)
                .u8(flags)
                .u16(WINDOW)
                .i32(0);
        out.octets(data).set(16, 2, IpPacket.transportChecksum(from, to, IpProtocol.TCP, out.toOctets()));
        return new IpPacket(from, to, IpProtocol.TCP, out.toOctets());
    }
}
