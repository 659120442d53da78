package pecan.sgw;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import pecan.protocols.cdr.ClosingCause;
import pecan.protocols.gtpc.BearerToCreate;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.InterfaceType;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.qos.BearerQos;
import pecan.runtime.admin.GatewayApi;
import pecan.userplane.charging.BearerTunnels;
import pecan.userplane.charging.Meter;
import pecan.userplane.counters.Snapshot;
import pecan.userplane.gateway.Tunnels;

/** An EPS bearer: two relays, one each way. */
final class Bearer {
    private final Ebi ebi;
    private final Connection connection;
    private final Tunnels<Bearer>.Tunnel uplink;
    private final Tunnels<Bearer>.Tunnel downlink;
    private final Meter meter;
    private BearerQos qos;

    Bearer(Sgw sgw, Connection connection, BearerToCreate request, Meter.Party party, Meter.Whereabouts whereabouts) {
        this.connection = connection;
        ebi = request.ebi();
        qos = request.qos();
        uplink = sgw.tunnels().relay(this, null);
        downlink = sgw.tunnels().relay(this, null);
        meter = sgw.charging().open(BearerTunnels.relays(uplink, downlink), party, whereabouts);
    }

    Ebi ebi() {
        return ebi;
    }

    BearerQos qos() {
        return qos;
    }

    Meter meter() {
        return meter;
    }

    Connection connection() {
        return connection;
    }

    /** Where the eNB sends. */
    Fteid s1u() {
        return new Fteid(InterfaceType.S1U_SGW, uplink.local());
    }

    /** Where the P-GW sends. */
    Fteid s5u() {
        return new Fteid(InterfaceType.S5U_SGW, downlink.local());
    }

    @Nullable
    TunnelEndpoint enb() {
        return downlink.next();
    }

    void leadToPgw(TunnelEndpoint pgw, @Nullable BearerQos granted) {
        uplink.redirect(pgw, false);
        qos = requireNonNullElse(granted, qos);
        meter.granted(connection.address(), qos.qci());
    }

    void leadToEnb(TunnelEndpoint enb) {
        downlink.redirect(enb, true);
    }

    /** Downlink packets are held from now on. */
    void forgetEnb() {
        downlink.redirect(null, false);
    }

    void discardHeld() {
        downlink.discardHeld();
    }

    void close(ClosingCause cause) {
        meter.close(cause);
    }

    GatewayApi.Bearer state(Snapshot snapshot) {
        return new GatewayApi.Bearer(
                ebi,
                qos.qci(),
                new GatewayApi.Tunnel(uplink.local(), downlink.next()),
                new GatewayApi.Tunnel(downlink.local(), uplink.next()),
                Tunnels.volume(uplink.countersIn(snapshot).relayed()),
                Tunnels.volume(downlink.countersIn(snapshot).relayed()));
    }
}
