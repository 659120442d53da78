package pecan.sgw;

import org.jspecify.annotations.Nullable;
import pecan.protocols.cdr.ClosingCause;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.InterfaceType;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.octets.Shared;
import pecan.protocols.qos.BearerQos;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.step.Step;
import pecan.userplane.charging.BearerTunnels;
import pecan.userplane.charging.Meter;
import pecan.userplane.counters.Snapshot;
import pecan.userplane.counters.TunnelCounters;
import pecan.userplane.gateway.Tunnels;

/** An EPS bearer: two relays, one each way. */
final class Bearer {
    private final Connection connection;
    private final Tunnels<Bearer>.Tunnel uplink;
    private final Tunnels<Bearer>.Tunnel downlink;
    private final Meter meter;
    private Ebi ebi;
    private BearerQos qos;
    private boolean ending;

    /** A new dedicated bearer has no identity until the MME has chosen one. */
    Bearer(Sgw sgw, Connection connection, Ebi ebi, BearerQos qos) {
        this.connection = connection;
        this.ebi = ebi;
        this.qos = Shared.of(qos);
        uplink = sgw.tunnels().relay(this, null);
        downlink = sgw.tunnels().relay(this, null);
        meter = sgw.charging()
                .open(new BearerTunnels.Relays(uplink, downlink), connection.party(), connection.whereabouts());
    }

    Ebi ebi() {
        return ebi;
    }

    void identify(Ebi chosen) {
        ebi = chosen;
    }

    BearerQos qos() {
        return qos;
    }

    /** The P-GW and the MME have agreed to it. Null is the QoS that was asked for. */
    void grant(@Nullable BearerQos granted) {
        qos = granted == null ? qos : Shared.of(granted);
        uplink.mark(qos.qci());
        downlink.mark(qos.qci());
        meter.granted(connection.address(), qos);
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

    @Nullable
    TunnelEndpoint pgw() {
        return uplink.next();
    }

    void leadToPgw(TunnelEndpoint pgw) {
        uplink.redirect(pgw, false);
    }

    void leadToEnb(TunnelEndpoint enb) {
        downlink.redirect(enb, true);
    }

    /** Downlink packets are held from now on. */
    void forgetEnb() {
        downlink.redirect(null, false);
    }

    /** Its end has been asked for. */
    void startToEnd() {
        ending = true;
    }

    boolean isEnding() {
        return ending || connection.defaultBearer().ending;
    }

    void discardHeld() {
        downlink.discardHeld();
    }

    void close(ClosingCause cause) {
        meter.close(cause);
    }

    Step<GatewayApi.BearerVolume> volume() {
        Step<TunnelCounters> down = downlink.counters();
        return uplink.counters()
                .then(sent -> down.map(got -> new GatewayApi.BearerVolume(
                        connection().ue().imsi(), ebi, Tunnels.volume(sent.relayed()), Tunnels.volume(got.relayed()))));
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
