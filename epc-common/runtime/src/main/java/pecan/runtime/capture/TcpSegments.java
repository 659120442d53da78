package pecan.runtime.capture;

import static pecan.protocols.ip.TcpSegment.ACK;
import static pecan.protocols.ip.TcpSegment.FIN;
import static pecan.protocols.ip.TcpSegment.PSH;
import static pecan.protocols.ip.TcpSegment.SYN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.ip.TcpSegment;
import pecan.protocols.octets.Octets;

/** Puts TCP headers around the octets that nodes wrote. A program cannot see the kernel's own, so these are made up. */
final class TcpSegments {
    private static final int LARGEST_SEGMENT = 16_384;

    private record Flow(Endpoint from, Endpoint to) {
        Flow reverse() {
            return new Flow(to, from);
        }
    }

    private final Map<Flow, Integer> nextSequence = new HashMap<>();
    private final Map<Flow, Integer> unacknowledged = new HashMap<>();

    List<IpPacket> of(Frame frame) {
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

    private List<IpPacket> data(Flow flow, Octets data) {
        List<IpPacket> segments = new ArrayList<>();
        for (int at = 0; at < data.length(); at += LARGEST_SEGMENT) {
            if (unacknowledged.getOrDefault(flow, 0) > LARGEST_SEGMENT) {
                segments.add(segment(flow.reverse(), ACK, Octets.EMPTY));
            }
            segments.add(segment(flow, PSH | ACK, data.slice(at, Math.min(data.length(), at + LARGEST_SEGMENT))));
        }
        return segments;
    }

    private IpPacket segment(Flow flow, int flags, Octets data) {
        int sequence = nextSequence.getOrDefault(flow, 1);
        int acknowledged = (flags & ACK) == 0 ? 0 : nextSequence.getOrDefault(flow.reverse(), 1);
        nextSequence.put(flow, sequence + data.length() + ((flags & (SYN | FIN)) == 0 ? 0 : 1));
        unacknowledged.merge(flow, data.length(), Integer::sum);
        unacknowledged.remove(flow.reverse());
        return new TcpSegment(flow.from().port(), flow.to().port(), sequence, acknowledged, flags, data)
                .packet(flow.from().address(), flow.to().address());
    }
}
