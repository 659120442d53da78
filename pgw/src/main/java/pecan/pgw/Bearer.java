package pecan.pgw;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import pecan.protocols.cdr.ClosingCause;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.InterfaceType;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.RatingGroup;
import pecan.protocols.qos.Tft;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.step.Step;
import pecan.userplane.charging.BearerTunnels;
import pecan.userplane.charging.Meter;
import pecan.userplane.charging.Reading;
import pecan.userplane.charging.Usage;
import pecan.userplane.counters.Snapshot;
import pecan.userplane.counters.TunnelCounters;
import pecan.userplane.forwarding.Enforcement;
import pecan.userplane.gateway.Tunnels;

/** An EPS bearer: its tunnel and its record, and what the UE and the other nodes have agreed to for it. */
final class Bearer {
    private final Session session;
    private final Tunnels<Bearer>.Tunnel tunnel;
    private final Meter meter;
    private Ebi ebi;
    private BearerQos qos;
    private List<Rule> rules = List.of();
    private List<Tft.Filter> filters = List.of();
    private List<Tft.Filter> offered = List.of();
    private Reading carried = Reading.NONE;

    /** The default bearer. */
    Bearer(Session session, Ebi ebi, TunnelEndpoint downlink) {
        this(
                session,
                ebi,
                session.policy().defaultQos(),
                own -> session.pgw().tunnels().anchor(own, session.address(), downlink, session));
    }

    /** A dedicated one, which has yet to be asked for. */
    Bearer(Session session, BearerQos qos) {
        this(session, Ebi.NONE, qos, own -> session.pgw().tunnels().anchorBeside(own, session.defaultBearer().tunnel));
    }

    private Bearer(Session session, Ebi ebi, BearerQos qos, Function<Bearer, Tunnels<Bearer>.Tunnel> anchor) {
        this.session = session;
        this.ebi = ebi;
        this.qos = qos;
        Pgw pgw = session.pgw();
        tunnel = anchor.apply(this);
        meter = pgw.charging()
                .open(
                        new BearerTunnels.Anchor(tunnel, () -> carried),
                        new Meter.Party(
                                session.imsi(),
                                session.msisdn(),
                                session.network().apn()),
                        new Meter.Whereabouts(session.sgw().address(), session.location()));
        meter.identify(pgw.nextChargingId());
    }

    Session session() {
        return session;
    }

    Tunnels<Bearer>.Tunnel tunnel() {
        return tunnel;
    }

    Fteid uplink() {
        return new Fteid(InterfaceType.S5U_PGW, tunnel.local());
    }

    Meter meter() {
        return meter;
    }

    Ebi ebi() {
        return ebi;
    }

    /** Whether the MME has accepted it. */
    boolean exists() {
        return !ebi.equals(Ebi.NONE);
    }

    BearerQos qos() {
        return qos;
    }

    /** A dedicated bearer's, as they were when its QoS and filters were agreed. */
    List<Rule> rules() {
        return rules;
    }

    List<Tft.Filter> filters() {
        return filters;
    }

    /** The UE uses new filters as soon as it has them, which is before its answer is here. */
    void offer(List<Tft.Filter> more) {
        offered = more;
    }

    void created(Ebi chosen, TunnelEndpoint downlink) {
        ebi = chosen;
        tunnel.redirect(downlink, false);
    }

    void agree(BearerQos agreedQos, List<Rule> agreedRules, List<Tft.Filter> agreedFilters) {
        qos = agreedQos;
        rules = agreedRules;
        filters = agreedFilters;
        offered = List.of();
        tunnel.mark(qos.qci());
        meter.granted(session.address(), qos);
    }

    Enforcement.Bearer enforcement() {
        return new Enforcement.Bearer(
                tunnel.local().teid(),
                qos.qci().isGuaranteed() ? qos.maximum() : null,
                Stream.concat(filters.stream(), offered.stream())
                        .map(Tft.Filter::flow)
                        .toList());
    }

    void count(RatingGroup group, Usage usage) {
        carried = carried.plus(group, usage);
    }

    Step<Void> close() {
        return meter.close(ClosingCause.NORMAL_RELEASE);
    }

    GatewayApi.Bearer state(Snapshot snapshot) {
        TunnelCounters counters = tunnel.countersIn(snapshot);
        return new GatewayApi.Bearer(
                ebi,
                qos.qci(),
                new GatewayApi.Tunnel(tunnel.local(), tunnel.next()),
                null,
                Tunnels.volume(counters.uplink()),
                Tunnels.volume(counters.downlink()));
    }
}
