package pecan.protocols.sctp;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;

/** The one way to the peer: where it leads, how long answers take (§6.3.1), and the packet being filled (§6.10). */
final class Route {
    private final SctpHost host;
    private final SctpSettings settings;
    private final int localPort;
    private final int peerPort;
    private final Runnable unreachable;
    private final List<Tlv> bundle = new ArrayList<>();
    private int bundleSize = Packet.HEADER;
    private Endpoint carrier;
    private int peerTag;

    private long smoothedRttNanos = -1;
    private long rttVariationNanos;
    private long rtoNanos;
    private int timeoutsInARow;

    Route(SctpHost host, SctpSettings settings, int localPort, Endpoint carrier, int peerPort, Runnable unreachable) {
        this.host = host;
        this.settings = settings;
        this.localPort = localPort;
        this.carrier = carrier;
        this.peerPort = peerPort;
        this.unreachable = unreachable;
        this.rtoNanos = settings.minRto().toNanos();
    }

    Endpoint carrier() {
        return carrier;
    }

    /** RFC 6951 §5.4: a NAT may change the peer's UDP port at any time. */
    void setCarrier(Endpoint carrier) {
        this.carrier = carrier;
    }

    /** The tag on our packets: 0 until the peer has named one. */
    int peerTag() {
        return peerTag;
    }

    void setPeerTag(int peerTag) {
        this.peerTag = peerTag;
    }

    /** Adds a chunk to the packet being filled, after sending that packet if the chunk does not fit. */
    void add(Chunk chunk) {
        Tlv tlv = chunk.toTlv();
        int size = Tlv.HEADER + tlv.value().length() + Tlv.padding(tlv.value().length());
        if (bundleSize + size > settings.packetSize()) {
            flush();
        }
        bundle.add(tlv);
        bundleSize += size;
    }

    void flush() {
        if (!bundle.isEmpty()) {
            Octets packet = Packet.encode(localPort, peerPort, peerTag, bundle);
            bundle.clear();
            bundleSize = Packet.HEADER;
            host.transmit(carrier, packet);
        }
    }

    void sendAlone(Chunk chunk) {
        flush();
        add(chunk);
        flush();
    }

    Duration rto() {
        return Duration.ofNanos(rtoNanos);
    }

    void measured(long rttNanos) {
        if (smoothedRttNanos < 0) {
            smoothedRttNanos = rttNanos;
            rttVariationNanos = rttNanos / 2;
        } else {
            rttVariationNanos += (Math.abs(smoothedRttNanos - rttNanos) - rttVariationNanos) / 4;
            smoothedRttNanos += (rttNanos - smoothedRttNanos) / 8;
        }
        setRto(smoothedRttNanos + 4 * rttVariationNanos);
    }

    void answered() {
        timeoutsInARow = 0;
    }

    /** Backs off and says whether to try again. If not, the association has been ended (§8.1). */
    boolean survivesTimeout() {
        if (++timeoutsInARow > settings.maxRetransmissions()) {
            unreachable.run();
            return false;
        }
        setRto(2 * rtoNanos);
        return true;
    }

    private void setRto(long nanos) {
        rtoNanos =
                Math.clamp(nanos, settings.minRto().toNanos(), settings.maxRto().toNanos());
    }
}
