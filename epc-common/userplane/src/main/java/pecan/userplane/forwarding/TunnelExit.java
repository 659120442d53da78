package pecan.userplane.forwarding;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.userplane.counters.DropReason;
import pecan.userplane.port.DatagramSink;
import pecan.userplane.port.Receipt;

/** Sends G-PDUs and End Markers to their tunnel's next hop, or holds a relay's in order until it has one. */
final class TunnelExit {
    /** In place of a user packet's length. */
    private static final int MARKER = -1;

    private final DatagramSink port;
    private final Ledger ledger;
    private final Referrals referrals;
    private final HoldLimits limits;
    private long heldBytes;

    /** Held messages are copied to the heap, so that a million idle UEs with nothing waiting cost nothing. */
    private record Held(ByteBuffer message, int userLength) {}

    static final class Backlog {
        private final List<Held> messages = new ArrayList<>();
        private boolean announced;
    }

    TunnelExit(DatagramSink port, Ledger ledger, Referrals referrals, HoldLimits limits) {
        this.port = port;
        this.ledger = ledger;
        this.referrals = referrals;
        this.limits = limits;
    }

    void sendGpdu(Relay tunnel, ByteBuffer buffer, int at, int length, int userLength) {
        TunnelEndpoint next = tunnel.next;
        if (next != null) {
            transmit(tunnel, next, buffer, at, length, tunnel, userLength);
            return;
        }
        Backlog backlog = backlog(tunnel);
        if (hold(backlog, buffer, at, length, userLength)) {
            ledger.hold(userLength);
        } else {
            ledger.drop(DropReason.BUFFER_FULL, userLength);
        }
        // Even if there was no room: the UE must still be paged.
        if (!backlog.announced) {
            backlog.announced = true;
            referrals.holding(tunnel.teid);
        }
    }

    /** Puts a header before a bare packet. */
    void encapsulate(Anchor anchor, ByteBuffer buffer, int at, int length, Receipt receipt) {
        TunnelEndpoint next = anchor.next;
        if (next == null) {
            receipt.refused(length);
            return;
        }
        int start = at - GtpuHeader.LENGTH;
        GtpuHeader.write(buffer, start, GtpuPdu.G_PDU, length);
        transmit(anchor, next, buffer, start, GtpuHeader.LENGTH + length, receipt, length);
    }

    void relayEndMarker(Relay tunnel, ByteBuffer buffer, int at, int length) {
        TunnelEndpoint next = tunnel.next;
        if (next == null) {
            hold(backlog(tunnel), buffer, at, length, MARKER);
        } else {
            transmit(tunnel, next, buffer, at, length, Receipt.NONE, 0);
            referrals.endMarkerSent(next);
        }
    }

    void redirect(Tunnel tunnel, @Nullable TunnelEndpoint next, boolean endMarker) {
        TunnelEndpoint old = tunnel.next;
        if (endMarker && old != null && !old.equals(next)) {
            ByteBuffer marker = ByteBuffer.allocate(GtpuHeader.LENGTH);
            GtpuHeader.write(marker, 0, GtpuPdu.END_MARKER, 0);
            transmit(tunnel, old, marker, 0, GtpuHeader.LENGTH, Receipt.NONE, 0);
            referrals.endMarkerSent(old);
        }
        tunnel.next = next;
        if (next != null && tunnel instanceof Relay relay) {
            for (Held held : release(relay)) {
                if (held.userLength == MARKER) {
                    relayEndMarker(relay, held.message, 0, held.message.capacity());
                } else {
                    sendGpdu(relay, held.message, 0, held.message.capacity(), held.userLength);
                }
            }
        }
    }

    void discardHeld(Relay tunnel) {
        for (Held held : release(tunnel)) {
            if (held.userLength != MARKER) {
                ledger.drop(DropReason.DISCARDED, held.userLength);
            }
        }
    }

    private void transmit(
            Tunnel tunnel,
            TunnelEndpoint next,
            ByteBuffer buffer,
            int at,
            int length,
            Receipt receipt,
            int userLength) {
        GtpuHeader.setTeid(buffer, at, next.teid().value());
        port.send(next.address().bits(), GtpuPdu.PORT, tunnel.dscp, buffer, at, length, receipt, userLength);
    }

    private static Backlog backlog(Relay tunnel) {
        if (tunnel.backlog == null) {
            tunnel.backlog = new Backlog();
        }
        return tunnel.backlog;
    }

    private boolean hold(Backlog backlog, ByteBuffer buffer, int at, int length, int userLength) {
        if (backlog.messages.size() >= limits.packetsPerTunnel() || heldBytes + length > limits.totalBytes()) {
            return false;
        }
        backlog.messages.add(new Held(ByteBuffer.allocate(length).put(0, buffer, at, length), userLength));
        heldBytes += length;
        return true;
    }

    private List<Held> release(Relay tunnel) {
        List<Held> messages = tunnel.backlog == null ? List.of() : tunnel.backlog.messages;
        tunnel.backlog = null;
        for (Held held : messages) {
            heldBytes -= held.message.capacity();
            if (held.userLength != MARKER) {
                ledger.release(held.userLength);
            }
        }
        return messages;
    }
}
