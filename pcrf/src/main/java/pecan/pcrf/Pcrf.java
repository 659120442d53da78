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
import pecan.protocols.diameter.rx.AaRequest;
import pecan.protocols.diameter.rx.SessionTerminationRequest;
import pecan.protocols.text.Printable;
import pecan.runtime.admin.CoreNode;
import pecan.runtime.admin.Metrics;
import pecan.runtime.admin.Operations;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.diameter.PeerStates;
import pecan.runtime.document.Names;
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
    private final Applications applications;
    private final CreditControl creditControl;
    private final PolicyOperations policyOperations;
    private final Editor editor;
    private final PeerStates peerStates;

    public Pcrf(Environment env, NodeConfig node, Storage storage) {
        peerStates = new PeerStates(env);
        spr = new Spr(env, storage, node);
        Catalogue catalogue = new Catalogue(node.core(), spr.edits());
        sessions = new Sessions(env, catalogue, spr);
        diameter = new DiameterNode(env, node, Set.of(Application.GX, Application.RX), this::handle);
        pushes = new Pushes(env, diameter, sessions, node.config().diameter().reconnect());
        applications = new Applications(env, node, diameter, sessions, pushes);
        creditControl = new CreditControl(env, sessions, spr, pushes, applications, node);
        policyOperations = new PolicyOperations(env, node.config(), catalogue, spr, sessions, pushes);
        editor = new Editor(env, node.core().config().pcrf(), catalogue, spr, sessions, pushes);
        for (String profile : spr.assignedProfiles()) {
            if (!catalogue.hasProfile(profile)) {
                LOG.warn(
                        "profile \"{}\" is assigned but not in pcrf.profiles, so its subscribers get their APN's",
                        Printable.of(profile));
            }
        }
        env.tap()
                .traces()
                .identifyBy(imsi ->
                        sessions.of(imsi).stream().flatMap(Session::identifiers).toList());
        diameter.onPeerState(this::peerConnected);
    }

    @Override
    public void start() {
        diameter.start();
    }

    private Step<? extends DiameterAnswer> handle(DiameterRequest<?> request, Envelope envelope) {
        String id = requireNonNull(envelope.sessionId());
        return switch (request) {
            case CreditControlRequest ccr -> creditControl.answer(ccr, id, envelope.originHost());
            case AaRequest aar -> applications.answer(aar, id, envelope.originHost());
            case SessionTerminationRequest _ -> Step.of(applications.terminate(id, envelope.originHost()));
            default -> DiameterNode.unsupported();
        };
    }

    /** RFC 6733 §8.16: a peer with a new Origin-State-Id has lost its sessions. */
    private void peerConnected(String host, int state) {
        if (peerStates.showsRestart(host, state)) {
            List<Session> lost = sessions.all().stream()
                    .filter(session -> session.gateway().equalsIgnoreCase(host))
                    .toList();
            LOG.info("{} has restarted, and lost {} sessions", Printable.of(host), lost.size());
            lost.forEach(sessions::remove);
            applications.restarted(host);
            lost.forEach(session -> pushes.update(sessions.beside(session)));
        }
    }

    @Override
    public void serve(Operations operations) {
        policyOperations.serve(operations);
        editor.serve(operations);
        operations.query(
                PcrfApi.STATE,
                () -> Step.of(new PcrfApi.State(
                        sessions.all().stream().map(Session::summary).toList(),
                        applications.ids(),
                        applications.links().state(),
                        List.of(applications.linkShares()))));
    }

    @Override
    public Step<Void> report(Metrics metrics) {
        diameter.report(metrics);
        metrics.gauge("pcrf_sessions", "Open Gx sessions", sessions.all().size());
        metrics.gauge("pcrf_rx_sessions", "Open Rx sessions", applications.ids().size());
        applications
                .links()
                .state()
                .forEach(link -> metrics.gauge(
                        "pcrf_link_reserved",
                        "What is reserved of a transport link's downlink",
                        link.reserved().rates().downlink(),
                        "link",
                        link.name(),
                        "class",
                        Names.of(link.serviceClass())));
        return Step.done();
    }

    @Override
    public Step<Void> stop() {
        return diameter.stop().then(spr::close);
    }
}
