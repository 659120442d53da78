package pecan.userplane.packet;

import java.nio.ByteBuffer;
import pecan.userplane.port.PacketDevice;

/**
 * Does what the kernel has left to a TUN device with offloads: fills in checksums, and cuts a run of TCP segments or UDP
 * datagrams into the packets that a wire would carry. Those are what the P-GW polices and charges.
 */
public final class Splitter {
    private static final int LONGEST_HEADERS = 512;

    private final ByteBuffer headers = ByteBuffer.allocateDirect(LONGEST_HEADERS);

    /** Takes a virtio header and what follows it. If the two do not fit, the receiver gets an empty packet to count. */
    public void split(ByteBuffer buffer, int at, int length, PacketDevice.Receiver receiver) {
        if (length <= VirtioHeader.LENGTH || !handOver(buffer, at, at + length, receiver)) {
            receiver.packet(buffer, at, 0);
        }
    }

    private boolean handOver(ByteBuffer buffer, int at, int end, PacketDevice.Receiver receiver) {
        int ip = at + VirtioHeader.LENGTH;
        int transport = VirtioHeader.get(buffer, at + VirtioHeader.CHECKSUM_START);
        byte type = buffer.get(at + VirtioHeader.TYPE);
        if (type != VirtioHeader.SINGLE) {
            int protocol = type == VirtioHeader.UDP ? Transport.UDP : Transport.TCP;
            int segmentLength = VirtioHeader.get(buffer, at + VirtioHeader.SEGMENT_LENGTH);
            boolean isRun = segmentLength > 0 && hasHeaders(buffer, ip, end, transport, protocol);
            if (isRun) {
                cut(buffer, ip, end, transport, protocol, segmentLength, receiver);
            }
            return isRun;
        }
        if ((buffer.get(at + VirtioHeader.FLAGS) & VirtioHeader.NEEDS_CHECKSUM) != 0) {
            int field = VirtioHeader.get(buffer, at + VirtioHeader.CHECKSUM_OFFSET);
            if (ip + transport + field + Character.BYTES > end) {
                return false;
            }
            complete(buffer, ip + transport, end, field);
        }
        receiver.packet(buffer, ip, end - ip);
        return true;
    }

    /** Whether the IP header ends before the transport's, and that one before some data. */
    private static boolean hasHeaders(ByteBuffer buffer, int ip, int end, int transport, int protocol) {
        int ipHeader = Ipv6Header.isClaimed(buffer, ip)
                ? Ipv6Header.LENGTH
                : Math.max(Ipv4Header.SHORTEST, Ipv4Header.length(buffer, ip));
        int shortest = protocol == Transport.UDP ? Transport.UDP_HEADER : Transport.TCP_SHORTEST;
        if (transport < ipHeader || ip + transport + shortest > end) {
            return false;
        }
        int header = Transport.headerLength(buffer, ip + transport, protocol);
        return header >= shortest && transport + header <= LONGEST_HEADERS && ip + transport + header < end;
    }

    /** The data stays where it is, and each packet's headers overwrite the end of the packet before it. */
    private void cut(
            ByteBuffer buffer,
            int first,
            int end,
            int transport,
            int protocol,
            int segmentLength,
            PacketDevice.Receiver receiver) {
        int headerLength = transport + Transport.headerLength(buffer, first + transport, protocol);

        headers.put(0, buffer, first, headerLength);
        for (int ip = first, index = 0; ip + headerLength < end; ip += segmentLength, index++) {
            int length = Math.min(headerLength + segmentLength, end - ip);
            int segment = ip + transport;
            buffer.put(ip, headers, 0, headerLength);
            if (!Ipv6Header.isClaimed(buffer, ip)) {
                buffer.putChar(ip + Ipv4Header.IDENTIFICATION, (char) (Ipv4Header.identification(buffer, ip) + index));
            }
            Transport.resize(buffer, ip, length);
            if (protocol == Transport.UDP) {
                buffer.putChar(segment + Transport.UDP_LENGTH, (char) (length - transport));
            } else {
                int dropped =
                        (index == 0 ? 0 : Transport.CWR) | (ip + length == end ? 0 : Transport.FIN | Transport.PSH);
                buffer.put(
                        segment + Transport.TCP_FLAGS, (byte) (buffer.get(segment + Transport.TCP_FLAGS) & ~dropped));
                buffer.putInt(
                        segment + Transport.TCP_SEQUENCE, buffer.getInt(segment + Transport.TCP_SEQUENCE) + ip - first);
            }
            int field = Transport.checksumOffset(protocol);
            buffer.putChar(segment + field, Transport.pseudoSum(buffer, ip, protocol, length - transport));
            complete(buffer, segment, ip + length, field);
            receiver.packet(buffer, ip, length);
        }
    }

    /** To UDP a zero would mean that there is no checksum. */
    private static void complete(ByteBuffer buffer, int start, int end, int field) {
        char checksum = Ipv4Header.checksum(buffer, start, end - start);
        buffer.putChar(start + field, checksum == 0 && field == Transport.UDP_CHECKSUM ? 0xffff : checksum);
    }
}
