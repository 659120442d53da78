package pecan.userplane.packet;

import java.nio.ByteBuffer;

/**
 * Joins consecutive TCP segments or UDP datagrams of one flow into a run that crosses the kernel as one packet, by the
 * rules of its own GRO. The kernel trusts a run, so each part's checksum is verified here, and a bad one goes alone.
 */
public final class Joiner {
    /** The longest IP packet, and so the longest run. */
    public static final int LARGEST = 65_535;

    private static final int MOST_PARTS = 64;
    private static final int IPV4_WITHOUT_OPTIONS = 0x45;

    private final ByteBuffer run;
    private final boolean joinsUdp;
    private int start;
    private int length;
    private int parts;
    private boolean open;

    // Known once a second part has come.
    private int transport;
    private int protocol;
    private int headerLength;
    private int segmentLength;

    /** @param run where packets are gathered */
    public Joiner(ByteBuffer run, boolean joinsUdp) {
        this.run = run;
        this.joinsUdp = joinsUdp;
    }

    /** Seals the last run, and starts one with a sound IP packet that has room for a virtio header before it. */
    public void begin(int at, int packetLength) {
        seal();
        run.putLong(at - VirtioHeader.LENGTH, 0).putChar(at - Character.BYTES, (char) 0);
        start = at;
        length = packetLength;
        parts = 1;
        open = true;
    }

    /** Appends a sound IP packet's data to the run if it can, and says how many octets that was. */
    public int join(ByteBuffer buffer, int at, int packetLength) {
        if (!open || !hasSameIpHeader(buffer, at) || (parts == 1 && !readFirst())) {
            return 0;
        }
        int data = packetLength - headerLength;
        if (data <= 0
                || data > segmentLength
                || length + data > LARGEST
                || !follows(buffer, at + transport)
                || !isIntact(buffer, at, packetLength)
                || (parts == 1 && !isIntact(run, start, length))) {
            return 0;
        }
        run.put(start + length, buffer, at + headerLength, data);
        length += data;
        open = ++parts < MOST_PARTS && data == segmentLength;
        if (protocol == Transport.TCP && (buffer.get(at + transport + Transport.TCP_FLAGS) & Transport.PSH) != 0) {
            run.put(start + transport + Transport.TCP_FLAGS, (byte) (Transport.ACK | Transport.PSH));
            open = false;
        }
        return data;
    }

    /** Makes the run's headers describe all of it. */
    public void seal() {
        if (parts > 1) {
            int field = Transport.checksumOffset(protocol);
            Transport.resize(run, start, length);
            run.putChar(start + transport + field, Transport.pseudoSum(run, start, protocol, length - transport));
            byte type = Ipv6Header.isClaimed(run, start) ? VirtioHeader.TCP_IPV6 : VirtioHeader.TCP_IPV4;
            if (protocol == Transport.UDP) {
                run.putChar(start + transport + Transport.UDP_LENGTH, (char) (length - transport));
                type = VirtioHeader.UDP;
            }
            int header = start - VirtioHeader.LENGTH;
            run.put(header + VirtioHeader.FLAGS, VirtioHeader.NEEDS_CHECKSUM).put(header + VirtioHeader.TYPE, type);
            VirtioHeader.put(run, header + VirtioHeader.HEADER_LENGTH, headerLength);
            VirtioHeader.put(run, header + VirtioHeader.SEGMENT_LENGTH, segmentLength);
            VirtioHeader.put(run, header + VirtioHeader.CHECKSUM_START, transport);
            VirtioHeader.put(run, header + VirtioHeader.CHECKSUM_OFFSET, field);
        }
        parts = 0;
        open = false;
    }

    /** But for the length, and an identification that counts up or does not matter (RFC 6864). */
    private boolean hasSameIpHeader(ByteBuffer buffer, int at) {
        if (Ipv6Header.isClaimed(buffer, at)) {
            return same(buffer, at, start, 0, Ipv6Header.PAYLOAD_LENGTH)
                    && same(buffer, at, start, Ipv6Header.NEXT_HEADER, Ipv6Header.LENGTH);
        }
        return buffer.getLong(at + Ipv4Header.SOURCE) == run.getLong(start + Ipv4Header.SOURCE)
                && buffer.get(at) == IPV4_WITHOUT_OPTIONS
                && same(buffer, at, start, 0, Ipv4Header.TOTAL_LENGTH)
                && same(buffer, at, start, Ipv4Header.FRAGMENT, Ipv4Header.CHECKSUM)
                && !Ipv4Header.isFragment(buffer, at)
                && (Ipv4Header.forbidsFragmenting(buffer, at)
                        || Ipv4Header.identification(buffer, at)
                                == (char) (Ipv4Header.identification(run, start) + parts));
    }

    /** Says whether the first packet is of a kind that can be continued. */
    private boolean readFirst() {
        boolean ipv6 = Ipv6Header.isClaimed(run, start);
        transport = ipv6 ? Ipv6Header.LENGTH : Ipv4Header.SHORTEST;
        protocol = ipv6 ? Ipv6Header.nextHeader(run, start) : Ipv4Header.protocol(run, start);
        boolean tcp = protocol == Transport.TCP
                && length > transport + Transport.TCP_SHORTEST
                && run.get(start + transport + Transport.TCP_FLAGS) == Transport.ACK
                && Transport.headerLength(run, start + transport, protocol) >= Transport.TCP_SHORTEST;
        if (!tcp && !(joinsUdp && protocol == Transport.UDP)) {
            return false;
        }
        headerLength = transport + Transport.headerLength(run, start + transport, protocol);
        segmentLength = length - headerLength;
        return segmentLength > 0;
    }

    private boolean follows(ByteBuffer buffer, int at) {
        int first = start + transport;
        return buffer.getInt(at) == run.getInt(first)
                && (protocol == Transport.UDP
                        || (buffer.getInt(at + Transport.TCP_SEQUENCE)
                                        == run.getInt(first + Transport.TCP_SEQUENCE) + length - headerLength
                                && (buffer.get(at + Transport.TCP_FLAGS) & ~Transport.PSH) == Transport.ACK
                                && same(buffer, at, first, Transport.TCP_ACKNOWLEDGEMENT, Transport.TCP_FLAGS)
                                && same(buffer, at, first, Transport.TCP_WINDOW, Transport.TCP_CHECKSUM)
                                && same(buffer, at, first, Transport.TCP_URGENT, headerLength - transport)));
    }

    /** A datagram without a checksum would be given one, so it goes alone. */
    private boolean isIntact(ByteBuffer buffer, int ip, int packetLength) {
        int at = ip + transport;
        int size = packetLength - transport;
        return (protocol == Transport.TCP
                        || (buffer.getChar(at + Transport.UDP_CHECKSUM) != 0
                                && buffer.getChar(at + Transport.UDP_LENGTH) == size))
                && Ipv4Header.checksum(buffer, at, size, Transport.pseudoSum(buffer, ip, protocol, size)) == 0;
    }

    private boolean same(ByteBuffer buffer, int at, int inRun, int from, int to) {
        for (int offset = from; offset < to; offset++) {
            if (buffer.get(at + offset) != run.get(inRun + offset)) {
                return false;
            }
        }
        return true;
    }
}
