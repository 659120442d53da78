package pecan.userplane.forwarding;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.Octets;
import pecan.runtime.step.Failure;
import pecan.runtime.world.Environment;
import pecan.userplane.counters.DropReason;
import pecan.userplane.counters.Snapshot;
import pecan.userplane.counters.Totals;
import pecan.userplane.counters.TunnelCounters;
import pecan.userplane.port.DatagramSink;
import pecan.userplane.port.Lane;
import pecan.userplane.port.Preview;

/**
 * One worker's tunnels and counters, and what it does with each packet. Only that worker's thread may call it. Tunnels
 * change and counters are read between batches, after {@link #flush}, when no packet is on its way through.
 */
public final class Forwarder {
    private final Int2ObjectHashMap<Tunnel> tunnels = new Int2ObjectHashMap<>();
    private final Ledger ledger = new Ledger();

    private final DatagramSink gtpu;
    private final SgiLink sgi;
    private final Referrals referrals;
    private final TunnelExit exit;
    private final Siblings siblings;
    private final Lane lane;
    private final Addressees addressees;
    private final Router router;
    private final Workshop workshop;

    public Forwarder(
            Environment env,
            ControlPath control,
            HoldLimits limits,
            DatagramSink gtpu,
            SgiLink sgi,
            Siblings siblings) {
        this.gtpu = gtpu;
        this.siblings = siblings;
        lane = siblings.lane();
        addressees = new Addressees(siblings);
        this.sgi = sgi;
        referrals = new Referrals(env, control);
        exit = new TunnelExit(gtpu, ledger, referrals, limits);
        router = new Router(addressees, sgi, exit, ledger, referrals, siblings);
        workshop = new Workshop(env, ledger);
    }

    /** Takes a datagram from the GTP-U port. */
    public void fromGtpu(int address, int port, ByteBuffer buffer, int at, int datagramLength) {
        int headerLength = GtpuHeader.check(buffer, at, datagramLength);
        if (headerLength == GtpuHeader.MALFORMED) {
            reject(DropReason.MALFORMED, datagramLength);
        } else if (GtpuHeader.type(buffer, at) == GtpuPdu.G_PDU) {
            gpdu(address, port, buffer, at, headerLength);
        } else {
            signalling(address, port, buffer, at, headerLength);
        }
    }

    /** Takes a datagram from the GRE-in-UDP port. */
    public void fromGre(ByteBuffer buffer, int at, int datagramLength) {
        int headerLength = GreHeader.check(buffer, at, datagramLength);
        if (headerLength == GreHeader.MALFORMED) {
            reject(DropReason.MALFORMED, datagramLength);
        } else if (!GreHeader.carriesIp(buffer, at)) {
            reject(DropReason.NOT_IP, datagramLength - headerLength);
        } else {
            fromSgi(buffer, at + headerLength, datagramLength - headerLength);
        }
    }

    /** Takes a bare IP packet from the packet data network. */
    public void fromSgi(ByteBuffer buffer, int at, int length) {
        ledger.receive(length);
        router.fromSgi(buffer, at, length);
    }

    /** For the batches of {@link #fromGtpu}. */
    public Preview gtpuPreview() {
        return new Lookahead<>(tunnels, GtpuHeader.TEID, Tunnel::touch);
    }

    /** For batches from SGi, whose IP packets start so far into their frame. */
    public Preview sgiPreview(int ipAt) {
        return addressees.lookahead(ipAt);
    }

    /** Takes what another worker has passed on. */
    public void fromSibling(int address, int port, ByteBuffer buffer, int at, int length) {
        if (port == Siblings.FROM_SGI) {
            fromSgi(buffer, at, length);
        } else {
            fromGtpu(address, port, buffer, at, length);
        }
    }

    /** Ends a batch. */
    public void flush() {
        siblings.flush();
        gtpu.flush();
        sgi.flush();
    }

    private void gpdu(int address, int port, ByteBuffer buffer, int at, int headerLength) {
        int length = GtpuHeader.messageLength(buffer, at);
        int userLength = length - headerLength;
        int teid = GtpuHeader.teid(buffer, at);
        Tunnel tunnel = tunnels.get(teid);
        if (tunnel == null && lane.of(teid) != lane.index()) {
            if (!siblings.pass(lane.of(teid), address, port, buffer, at, length)) {
                reject(DropReason.BUFFER_FULL, userLength);
            }
            return;
        }
        ledger.receive(userLength);
        if (tunnel == null) {
            ledger.drop(DropReason.UNKNOWN_TUNNEL, userLength);
            // TS 29.281 §7.3.1: no Error Indication for TEID zero.
            if (teid != 0) {
                referrals.unknownTunnel(address, port, teid);
            }
        } else if (!GtpuHeader.isUnderstood(buffer, at, headerLength, tunnel instanceof Anchor)) {
            ledger.drop(DropReason.UNSUPPORTED_EXTENSION, userLength);
            referrals.unsupportedExtension(address, port);
        } else if (tunnel instanceof Anchor anchor) {
            router.uplink(anchor, buffer, at + headerLength, userLength);
        } else {
            exit.sendGpdu((Relay) tunnel, buffer, at, length, userLength);
        }
    }

    private void signalling(int address, int port, ByteBuffer buffer, int at, int headerLength) {
        int length = GtpuHeader.messageLength(buffer, at);
        int teid = GtpuHeader.teid(buffer, at);
        boolean endMarker = GtpuHeader.type(buffer, at) == GtpuPdu.END_MARKER;
        if (!GtpuHeader.isUnderstood(buffer, at, headerLength, !endMarker)) {
            referrals.unsupportedExtension(address, port);
        } else if (!endMarker) {
            referrals.signalling(address, port, buffer, at, length);
        } else if (lane.of(teid) != lane.index()) {
            siblings.pass(lane.of(teid), address, port, buffer, at, length);
        } else if (tunnels.get(teid) instanceof Relay relay) {
            exit.relayEndMarker(relay, buffer, at, length);
        }
    }

    private void reject(DropReason reason, int length) {
        ledger.receive(length);
        ledger.drop(reason, length);
    }

    public void sendSignalling(Endpoint to, Octets message) {
        gtpu.send(to.address().bits(), to.port(), ByteBuffer.wrap(message.toArray()), 0, message.length());
    }

    public void addRelay(Teid local, @Nullable TunnelEndpoint next) {
        add(new Relay(local, next, ledger));
    }

    public void addAnchor(Teid local, UeAddress ue, TunnelEndpoint downlink, PdnEvents events) {
        Anchor anchor = new Anchor(local, downlink, new Pdn(ue, events, workshop), true);
        add(anchor);
        anchor.pdn.add(anchor);
        addressees.add(anchor.pdn);
    }

    public void addDedicated(Teid local, Teid defaultBearer) {
        Anchor anchor = new Anchor(local, null, pdn(defaultBearer), false);
        add(anchor);
        anchor.pdn.add(anchor);
    }

    /** The connection that an anchor belongs to. */
    public Pdn pdn(Teid local) {
        return anchor(local).pdn;
    }

    public void say(Teid local, Octets packet) {
        router.say(anchor(local), packet);
    }

    public void redirect(Teid local, @Nullable TunnelEndpoint next, boolean endMarker) {
        exit.redirect(find(local), next, endMarker);
    }

    public void mark(Teid local, int dscp) {
        find(local).dscp = dscp;
    }

    public void whenForwarded(Teid local, long bytes, Runnable then) {
        Tunnel tunnel = find(local);
        tunnel.volume = new Budget(tunnel.bytes());
        tunnel.volume.ringAt(bytes, () -> workshop.tell(then));
    }

    public void discardHeld(Teid local) {
        if (find(local) instanceof Relay relay) {
            exit.discardHeld(relay);
        }
    }

    public TunnelCounters remove(Teid local) {
        discardHeld(local);
        Tunnel tunnel = tunnels.remove(local.value());
        if (tunnel instanceof Anchor anchor) {
            anchor.pdn.remove(anchor);
            if (anchor.isDefault()) {
                addressees.remove(anchor.pdn);
            }
        }
        return tunnel.counters();
    }

    public TunnelCounters counters(Teid local) {
        Tunnel tunnel = find(local);
        if (tunnel instanceof Anchor anchor) {
            anchor.pdn.collect();
        }
        return tunnel.counters();
    }

    public Totals totals() {
        return ledger.totals();
    }

    public Snapshot snapshot() {
        Map<Teid, TunnelCounters> counters = LinkedHashMap.newLinkedHashMap(tunnels.size());
        tunnels.forEachInt((teid, tunnel) -> counters.put(new Teid(teid), tunnel.counters()));
        return ledger.snapshot(Collections.unmodifiableMap(counters));
    }

    Addressees addressees() {
        return addressees;
    }

    private Anchor anchor(Teid local) {
        if (!(find(local) instanceof Anchor anchor)) {
            throw new Failure("the tunnel with TEID " + local + " is a relay, and belongs to no PDN connection");
        }
        return anchor;
    }

    private void add(Tunnel tunnel) {
        if (tunnels.containsKey(tunnel.teid)) {
            throw new Failure("the user plane already has a tunnel with TEID " + new Teid(tunnel.teid));
        }
        tunnels.put(tunnel.teid, tunnel);
    }

    private Tunnel find(Teid local) {
        Tunnel tunnel = tunnels.get(local.value());
        if (tunnel == null) {
            throw new Failure("the user plane has no tunnel with TEID " + local);
        }
        return tunnel;
    }
}
