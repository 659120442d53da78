package pecan.userplane.packet;

import java.nio.ByteBuffer;

/** The TCP and UDP headers, as far as segments that are split or joined differ in them. */
final class Transport {
    static final int TCP = 6;
    static final int UDP = 17;
    static final int TCP_SEQUENCE = 4;
    static final int TCP_ACKNOWLEDGEMENT = 8;
    static final int TCP_DATA_OFFSET = 12;
    static final int TCP_FLAGS = 13;
    static final int TCP_WINDOW = 14;
    static final int TCP_CHECKSUM = 16;
    static final int TCP_URGENT = 18;
    static final int TCP_SHORTEST = 20;
    static final int FIN = 0x01;
    static final int PSH = 0x08;
    static final int ACK = 0x10;
    static final int CWR = 0x80;
    static final int UDP_LENGTH = 4;
    static final int UDP_CHECKSUM = 6;
    static final int UDP_HEADER = 8;

    private Transport() {}

    static int headerLength(ByteBuffer buffer, int transport, int protocol) {
        return protocol == UDP ? UDP_HEADER : 4 * (buffer.get(transport + TCP_DATA_OFFSET) >> 4 & 0xf);
    }

    static int checksumOffset(int protocol) {
        return protocol == UDP ? UDP_CHECKSUM : TCP_CHECKSUM;
    }

    /** The sum of the pseudo-header, for a segment or datagram of this length in the IP packet at {@code ip}. */
    static char pseudoSum(ByteBuffer buffer, int ip, int protocol, int length) {
        return (char)
                ~(Ipv6Header.isClaimed(buffer, ip)
                        ? Ipv4Header.checksum(
                                buffer,
                                ip + Ipv6Header.SOURCE,
                                Ipv6Header.LENGTH - Ipv6Header.SOURCE,
                                protocol + length)
                        : Ipv4Header.checksum(buffer, ip + Ipv4Header.SOURCE, 2 * Integer.BYTES, protocol + length));
    }

    /** Gives an IP packet another length. */
    static void resize(ByteBuffer buffer, int ip, int length) {
        if (Ipv6Header.isClaimed(buffer, ip)) {
            buffer.putChar(ip + Ipv6Header.PAYLOAD_LENGTH, (char) (length - Ipv6Header.LENGTH));
        } else {
            buffer.putChar(ip + Ipv4Header.TOTAL_LENGTH, (char) length).putChar(ip + Ipv4Header.CHECKSUM, (char) 0);
            buffer.putChar(ip + Ipv4Header.CHECKSUM, Ipv4Header.checksum(buffer, ip, Ipv4Header.length(buffer, ip)));
        }
    }
}
