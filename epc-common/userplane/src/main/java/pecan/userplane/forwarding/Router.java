package pecan.userplane.forwarding;

import java.nio.ByteBuffer;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.qos.Policer;
import pecan.userplane.counters.DropReason;
import pecan.userplane.counters.Volume;
import pecan.userplane.forwarding.Tunnel.Anchor;
import pecan.userplane.port.DatagramSink;

/** The P-GW's part: moves bare IP packets between anchors, SGi and the gateway's own addresses. */
final class Router {
    private final Int2ObjectHashMap<Anchor> byUeAddress = new Int2ObjectHashMap<>();
    private final SgiLink sgi;
    private final TunnelExit exit;
    private final Ledger ledger;
    /** For ICMP between the gateway and the packet data network, which no bearer carries. */
    private final Ledger.Meter ownTraffic;

    Router(SgiLink sgi, TunnelExit exit, Ledger ledger) {
        this.sgi = sgi;
        this.exit = exit;
        this.ledger = ledger;
        ownTraffic = ledger.newMeter();
    }

    Volume ownTraffic() {
        return ownTraffic.volume();
    }

    void add(Anchor anchor) {
        byUeAddress.put(anchor.ue, anchor);
    }

    void remove(Anchor anchor) {
        if (anchor.equals(byUeAddress.get(anchor.ue))) {
            byUeAddress.remove(anchor.ue);
        }
    }

    /** Takes a packet that has been counted as received. */
    void uplink(Anchor anchor, ByteBuffer buffer, int at, int length) {
        if (!isSound(buffer, at, length)) {
            return;
        }
        if (Ipv4Header.source(buffer, at) != anchor.ue) {
            ledger.drop(DropReason.SPOOFED_SOURCE, length);
        } else if (exceeds(anchor.uplinkLimit, length)) {
            ledger.drop(DropReason.APN_AMBR, length);
        } else if (isPingForUs(buffer, at, length)) {
            answerPing(anchor.uplink, buffer, at, length);
        } else {
            Anchor otherUe = byUeAddress.get(Ipv4Header.destination(buffer, at));
            if (otherUe == null) {
                toSgi(anchor.uplink, buffer, at, length);
            } else {
                anchor.uplink.sent(length);
                ledger.receive(length);
                downlink(otherUe, buffer, at, length);
            }
        }
    }

    /** Takes a packet that has been counted as received. It never goes back out, so no route can make a loop. */
    void fromSgi(ByteBuffer buffer, int at, int length) {
        if (!isSound(buffer, at, length)) {
            return;
        }
        Anchor anchor = byUeAddress.get(Ipv4Header.destination(buffer, at));
        if (anchor == null) {
            if (isPingForUs(buffer, at, length)) {
                answerPing(ownTraffic, buffer, at, length);
            } else {
                ledger.drop(DropReason.NO_SESSION, length);
            }
        } else if (length > sgi.mtu() && Ipv4Header.forbidsFragmenting(buffer, at)) {
            refuseAsTooBig(anchor, buffer, at, length);
        } else {
            downlink(anchor, buffer, at, length);
        }
    }

    private boolean isSound(ByteBuffer buffer, int at, int length) {
        DropReason fault = Ipv4Header.fault(buffer, at, length);
        if (fault != null) {
            ledger.drop(fault, length);
        }
        return fault == null;
    }

    private static boolean exceeds(@Nullable Policer limit, int length) {
        return limit != null && !limit.admits(length);
    }

    private void downlink(Anchor anchor, ByteBuffer buffer, int at, int length) {
        if (GtpuHeader.LENGTH + length > DatagramSink.LARGEST_DATAGRAM) {
            ledger.drop(DropReason.TOO_BIG, length);
            return;
        }
        if (exceeds(anchor.downlinkLimit, length)) {
            ledger.drop(DropReason.APN_AMBR, length);
            return;
        }
        int start = at - GtpuHeader.LENGTH;
        GtpuHeader.write(buffer, start, GtpuPdu.G_PDU, length);
        exit.sendGpdu(anchor, buffer, start, GtpuHeader.LENGTH + length, length);
    }

    private void toSgi(Ledger.Meter meter, ByteBuffer buffer, int at, int length) {
        int destination = Ipv4Header.destination(buffer, at);
        if (!sgi.isGateway(destination) && sgi.poolOf(destination) != null) {
            ledger.drop(DropReason.NO_SESSION, length);
        } else if (!sgi.send(buffer, at, length, meter)) {
            ledger.drop(DropReason.NO_ROUTE, length);
        }
    }

    private boolean isPingForUs(ByteBuffer buffer, int at, int length) {
        return sgi.leavesIcmpToUs()
                && sgi.isGateway(Ipv4Header.destination(buffer, at))
                && Icmp.isEchoRequest(buffer, at, length);
    }

    private void answerPing(Ledger.Meter meter, ByteBuffer buffer, int at, int length) {
        meter.sent(length);
        int reply = Icmp.toEchoReply(buffer, at, length);
        originate(buffer, reply, at + length - reply);
    }

    private void refuseAsTooBig(Anchor anchor, ByteBuffer buffer, int at, int length) {
        ledger.drop(DropReason.TOO_BIG, length);
        Sgi.Pool pool = sgi.poolOf(anchor.ue);
        if (pool != null && Icmp.deservesError(buffer, at, length)) {
            int errorLength = Icmp.toFragmentationNeeded(
                    buffer, at, length, pool.gateway().bits(), sgi.mtu());
            originate(buffer, at - Icmp.ERROR_PREFIX, errorLength);
        }
    }

    private void originate(ByteBuffer buffer, int at, int length) {
        ledger.receive(length);
        Anchor anchor = byUeAddress.get(Ipv4Header.destination(buffer, at));
        if (anchor == null) {
            toSgi(ownTraffic, buffer, at, length);
        } else {
            downlink(anchor, buffer, at, length);
        }
    }
}
