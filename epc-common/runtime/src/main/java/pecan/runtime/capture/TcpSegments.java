package pecan.runtime.capture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Packet;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** Puts TCP headers around the octets that nodes wrote. A program cannot see the kernel's own, so these are made up. */
final class TcpSegments {
    private static final int FIN = 0x01;
    private static final int SYN = 0x02;
    private static final int PUSH = 0x08;
    private static final int ACK = 0x10;
    private static final int LARGEST_SEGMENT = 16_384;

    private record Flow(Endpoint from, Endpoint to) {
        Flow reverse() {
            return new Flow(to, from);
        }
    }

    private final Map<Flow, Integer> nextSequence = new HashMap<>();
    private final Map<Flow, Integer> unacknowledged = new HashMap<>();

    List<Ipv4Packet> of(Frame frame) {
        Flow flow = new Flow(frame.from(), frame.to());
        return switch (frame.kind()) {
            case TCP_OPEN -> {
                // A new start keeps Wireshark from taking a reused port for a retransmission.
                nextSequence.put(flow, Long.hashCode(frame.time()));
                nextSequence.put(flow.reverse(), Long.hashCode(frame.time()));
                yield List.of(
                        segment(flow, SYN, Octets.EMPTY),
                        segment(flow.reverse(), SYN | ACK, Octets.EMPTY),
                        segment(flow, ACK, Octets.EMPTY));
            }
            case TCP_CLOSE -> List.of(segment(flow, FIN | ACK, Octets.EMPTY));
            default -> data(flow, frame.data());
        };
    }

    private List<Ipv4Packet> data(Flow flow, Octets data) {
        List<Ipv4Packet> segments = new ArrayList<>();
        for (int at = 0; at < data.length(); at += LARGEST_SEGMENT) {
            if (unacknowledged.getOrDefault(flow, 0) > LARGEST_SEGMENT) {
                segments.add(segment(flow.reverse(), ACK, Octets.EMPTY));
            }
            segments.add(segment(flow, PUSH | ACK, data.slice(at, Math.min(data.length(), at + LARGEST_SEGMENT))));
        }
        return segments;
    }

    private Ipv4Packet segment(Flow flow, int flags, Octets data) {
        int sequence = nextSequence.getOrDefault(flow, 1);
        int acknowledged = (flags & ACK) == 0 ? 0 : nextSequence.getOrDefault(flow.reverse(), 1);
        nextSequence.put(flow, sequence + data.length() + ((flags & (SYN | FIN)) == 0 ? 0 : 1));
        unacknowledged.merge(flow, data.length(), Integer::sum);
        unacknowledged.remove(flow.reverse());
        OctetWriter out =
                new OctetWriter().u16(flow.from().port()).u16(flow.to().port());
        out.i32(sequence)
                .i32(acknowledged)
                .u8(0x50)
                .u8(flags)
                .u16(0xffff)
                .i32(0)
                .octets(data);
        Ipv4Address source = flow.from().address();
        Ipv4Address destination = flow.to().address();
        out.set(16, 2, Ipv4Packet.transportChecksum(source, destination, Ipv4Packet.TCP, out.toOctets()));
        return new Ipv4Packet(source, destination, Ipv4Packet.TCP, out.toOctets());
    }
}
