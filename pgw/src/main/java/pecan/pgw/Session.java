package pecan.pgw;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.cdr.ClosingCause;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.qos.BearerQos;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.step.Step;
import pecan.userplane.charging.BearerTunnels;
import pecan.userplane.charging.Meter;
import pecan.userplane.counters.Snapshot;
import pecan.userplane.counters.TunnelCounters;
import pecan.userplane.gateway.Tunnels;

/** A PDN connection. It owns its TEIDs, its address and its Gx session, and gives them all back in {@link #close}. */
final class Session {
    /** What makes two connections the same one, TS 29.274 §7.2.1. */
    record Id(Imsi imsi, Ebi defaultBearer) {}

    private final Pgw pgw;
    private final Id id;
    private final PacketNetwork network;
    private final Ipv4Address address;
    private final Teid teid;
    private final GxSession gx;
    private final Tunnels<Session>.Tunnel tunnel;
    private final Meter meter;
    private TunnelEndpoint sgw;
    private BearerQos qos;
    private boolean closed;

    Session(
            Pgw pgw,
            Id id,
            PacketNetwork network,
            Ipv4Address address,
            TunnelEndpoint sgw,
            TunnelEndpoint downlink,
            BearerQos qos,
            @Nullable Msisdn msisdn,
            @Nullable UserLocation location) {
        this.pgw = pgw;
        this.id = id;
        this.network = network;
        this.address = address;
        this.sgw = sgw;
        this.qos = qos;
        teid = pgw.teids().allocate(this);
        gx = new GxSession(pgw.diameter());
        tunnel = pgw.tunnels().anchor(this, address, downlink);
        meter = pgw.charging()
                .open(
                        BearerTunnels.anchor(tunnel),
                        new Meter.Party(id.imsi(), msisdn, network.apn()),
                        new Meter.Whereabouts(sgw.address(), location));
        meter.identify(pgw.nextChargingId());
        pgw.sessions().put(id, this);
        pgw.gtp().paths().move(null, sgw);
    }

    Id id() {
        return id;
    }

    Ipv4Address address() {
        return address;
    }

    Teid teid() {
        return teid;
    }

    TunnelEndpoint sgw() {
        return sgw;
    }

    void moveTo(TunnelEndpoint newSgw) {
        pgw.gtp().paths().move(sgw, newSgw);
        sgw = newSgw;
    }

    Apn apn() {
        return network.apn();
    }

    GxSession gx() {
        return gx;
    }

    Tunnels<Session>.Tunnel tunnel() {
        return tunnel;
    }

    Meter meter() {
        return meter;
    }

    BearerQos qos() {
        return qos;
    }

    void authorise(BearerQos granted) {
        qos = granted;
    }

    boolean isClosed() {
        return closed;
    }

    /** Frees everything at once. The step ends when the engine has let go too; the PCRF is told meanwhile. */
    Step<Void> close() {
        if (!closed) {
            closed = true;
            pgw.sessions().remove(id);
            pgw.teids().release(teid);
            pgw.gtp().paths().move(sgw, null);
            meter.close(ClosingCause.NORMAL_RELEASE);
            network.pool().release(address);
            gx.close();
        }
        return pgw.tunnels().inForce();
    }

    GatewayApi.Session state(Snapshot snapshot) {
        TunnelCounters counters = tunnel.countersIn(snapshot);
        GatewayApi.Bearer bearer = new GatewayApi.Bearer(
                id.defaultBearer(),
                qos.qci(),
                new GatewayApi.Tunnel(tunnel.local(), tunnel.next()),
                null,
                Tunnels.volume(counters.uplink()),
                Tunnels.volume(counters.downlink()));
        return new GatewayApi.Session(id.imsi(), network.apn(), address, sgw.address(), gx.id(), List.of(bearer));
    }

    @Override
    public String toString() {
        return "IMSI " + id.imsi() + " on " + network.apn();
    }
}
