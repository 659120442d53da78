package pecan.ims;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;
import pecan.protocols.sip.SipRequest;
import pecan.runtime.admin.CoreNode;
import pecan.runtime.admin.ImsApi;
import pecan.runtime.admin.Metrics;
import pecan.runtime.admin.Operations;
import pecan.runtime.capture.Signal;
import pecan.runtime.config.ImsConfig;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.sip.ServerTransaction;
import pecan.runtime.sip.SipEndpoint;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** The call server. */
public final class Ims implements CoreNode, SipEndpoint.Handler {
    private final DiameterNode diameter;
    private final RxSessions policy;
    private final SipPorts ports;
    private final SipEndpoint sip;
    private final Registrar registrar;
    private final Switchboard switchboard;

    public Ims(Environment env, NodeConfig node) {
        ImsConfig config = node.config().ims();
        diameter = new DiameterNode(env, node, Set.of(Application.CX, Application.RX), this::fromPcrf);
        policy = new RxSessions(env, diameter);
        ports = new SipPorts(env, node, this::received);
        sip = new SipEndpoint(env, node.name(), ports, this);
        sip.namePeers(peer -> ports.isUe(peer) ? Signal.UE : peer.address().toString());
        Home home = new Home(node, diameter, ports);
        registrar = new Registrar(env, config, home, policy);
        switchboard = new Switchboard(new Services(env, config, sip, ports, policy), node, home, registrar);
        env.tap().traces().identifyBy(registrar::identifiers);
    }

    private void received(Endpoint from, Octets datagram) {
        sip.received(from, datagram);
    }

    private Step<? extends DiameterAnswer> fromPcrf(DiameterRequest<?> request, Envelope envelope) {
        return policy.handle(request, envelope);
    }

    @Override
    public void requested(ServerTransaction transaction) {
        switchboard.requested(transaction);
    }

    @Override
    public void acknowledged(SipRequest ack, Endpoint from) {
        switchboard.acknowledged(ack, from);
    }

    @Override
    public void start() {
        ports.start();
        diameter.start();
    }

    @Override
    public @Nullable String waitingFor() {
        String hss = diameter.lacking(Application.CX);
        return hss != null ? hss : diameter.lacking(Application.RX);
    }

    @Override
    public void serve(Operations operations) {
        operations.query(
                ImsApi.STATE, () -> Step.of(new ImsApi.State(registrar.state(), switchboard.state(), policy.count())));
    }

    @Override
    public Step<Void> report(Metrics metrics) {
        metrics.gauge("ims_registrations", "Users that are registered", registrar.count());
        metrics.counter("sip_drops", "Datagrams that were not SIP, or found no room", sip.dropped());
        switchboard.report(metrics);
        diameter.report(metrics);
        return Step.done();
    }

    @Override
    public Step<Void> stop() {
        return diameter.stop();
    }
}
