package pecan.pcrf;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.diameter.gx.CreditControlRequest;
import pecan.protocols.text.Printable;
import pecan.runtime.admin.CoreNode;
import pecan.runtime.admin.Metrics;
import pecan.runtime.admin.Operations;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.diameter.PeerStates;
import pecan.runtime.step.Step;
import pecan.runtime.store.Storage;
import pecan.runtime.world.Environment;

/** The PCRF: it works out what each IP-CAN session should have, and tells the P-GW the difference. */
public final class Pcrf implements CoreNode {
    private static final Logger LOG = LoggerFactory.getLogger(Pcrf.class);

    private final Spr spr;
    private final Sessions sessions;
    private final DiameterNode diameter;
    private final Pushes pushes;
    private final CreditControl creditControl;
    private final PolicyOperations policyOperations;
    private final PeerStates gatewayStates;

    public Pcrf(Environment env, NodeConfig node, Storage storage) {
        gatewayStates = new PeerStates(env);
        Catalogue catalogue = new Catalogue(node.core());
        spr = new Spr(env, storage, node);
        sessions = new Sessions(catalogue, spr);
        diameter = new DiameterNode(env, node, Set.of(Application.GX), this::handle);
        pushes = new Pushes(env, diameter, sessions, node.config().diameter().reconnect());
        creditControl = new CreditControl(env, sessions, spr, pushes, node);
        policyOperations = new PolicyOperations(env, node.config(), catalogue, spr, sessions, pushes);
        for (String profile : spr.assignedProfiles()) {
            if (!catalogue.hasProfile(profile)) {
                LOG.warn(
                        "profile \"{}\" is assigned but not in pcrf.profiles, so its subscribers get their APN's",
                        Printable.of(profile));
            }
        }
        diameter.onPeerState(this::gatewayConnected);
    }

    @Override
    public void start() {
        diameter.start();
    }

    private Step<? extends DiameterAnswer> handle(DiameterRequest<?> request, Envelope envelope) {
        return request instanceof CreditControlRequest ccr
                ? creditControl.answer(ccr, requireNonNull(envelope.sessionId()), envelope.originHost())
                : DiameterNode.unsupported();
    }

    /** RFC 6733 §8.16: a peer with a new Origin-State-Id has lost its sessions. */
    private void gatewayConnected(String host, int state) {
        if (gatewayStates.showsRestart(host, state)) {
            List<Session> lost = sessions.all().stream()
                    .filter(session -> session.gateway().equalsIgnoreCase(host))
                    .toList();
            LOG.info("{} has restarted, and lost {} sessions", Printable.of(host), lost.size());
            lost.forEach(sessions::remove);
            lost.forEach(session -> pushes.update(sessions.beside(session)));
        }
    }

    @Override
    public void serve(Operations operations) {
        policyOperations.serve(operations);
    }

    @Override
    public Step<Void> report(Metrics metrics) {
        diameter.report(metrics);
        metrics.gauge("pcrf_sessions", "Open Gx sessions", sessions.all().size());
        return Step.done();
    }

    @Override
    public Step<Void> stop() {
        return diameter.stop().then(spr::close);
    }
}
