package pecan.mme.s1;

import static java.time.Duration.ofMillis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.UeContext;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Tai;
import pecan.protocols.octets.Octets;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.EnbUeId;
import pecan.protocols.s1ap.ErrorIndication;
import pecan.protocols.s1ap.HandoverCancel;
import pecan.protocols.s1ap.HandoverCancelAcknowledge;
import pecan.protocols.s1ap.HandoverFailure;
import pecan.protocols.s1ap.HandoverTarget;
import pecan.protocols.s1ap.InitialUeMessage;
import pecan.protocols.s1ap.MmeUeId;
import pecan.protocols.s1ap.PathSwitchRequest;
import pecan.protocols.s1ap.PathSwitchRequestFailure;
import pecan.protocols.s1ap.S1SetupRequest;
import pecan.protocols.s1ap.S1apMessage;
import pecan.protocols.s1ap.UeAssociated;
import pecan.protocols.s1ap.UeContextReleaseComplete;
import pecan.protocols.s1ap.UeContextReleaseRequest;
import pecan.protocols.sctp.DownReason;
import pecan.protocols.sctp.SctpAssociation;
import pecan.protocols.sctp.SctpListener;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.config.Config;
import pecan.runtime.config.SctpCarrier;
import pecan.runtime.document.Names;
import pecan.runtime.sctp.S1apLink;
import pecan.runtime.sctp.SctpPort;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Timer;
import pecan.runtime.world.UnavailableException;

/** Accepts eNBs' associations, keeps the S1 connections, and sorts UEs' messages by connection. */
public final class S1Server implements SctpListener {
    private static final Logger LOG = LoggerFactory.getLogger(S1Server.class);
    private static final Duration SETUP_PATIENCE = Duration.ofMinutes(1);

    /** Takes what S1 cannot settle by itself. */
    public interface Listener {
        void opened(S1Connection connection, InitialUeMessage first);

        /** A message that no step was waiting for. */
        void received(UeContext ue, UeAssociated message);

        /** The UE's connection has moved to the eNB that sent this. */
        void switched(UeContext ue, PathSwitchRequest request);

        /** The UE's connection has gone without a release. */
        void lost(UeContext ue, String reason);

        /** Configuration for an eNB that is not connected here. */
        void transfer(HandoverTarget target, Octets son);
    }

    private final Environment env;
    private final Config config;
    private final Listener listener;
    private final List<SctpPort> ports = new ArrayList<>();
    private final S1Management management;
    private final Map<SctpAssociation, Enb> enbs = new LinkedHashMap<>();
    private final Map<MmeUeId, S1Connection> connections = new HashMap<>();
    private final Map<SctpAssociation, Timer> notSetUp = new HashMap<>();

    public S1Server(Environment env, Config config, Listener listener) {
        this.env = env;
        this.config = config;
        this.listener = listener;
        management = new S1Management(env.name(), config, this, listener);
        config.mme().sctp().forEach(this::listen);
    }

    private void listen(SctpCarrier carrier) {
        try {
            SctpPort port = env.sctp().open(carrier, config.mme().s1().port(S1apLink.SCTP_PORT));
            port.listen(this);
            ports.add(port);
        } catch (UnavailableException e) {
            if (carrier != SctpCarrier.AUTO || config.mme().sctp().size() == 1) {
                throw e;
            }
            LOG.info("S1 is in UDP alone, which few real eNBs speak. {}", e.getMessage());
        }
    }

    public List<SctpCarrier> carriers() {
        return ports.stream().map(SctpPort::carrier).toList();
    }

    public S1Management management() {
        return management;
    }

    public Collection<Enb> enbs() {
        return Collections.unmodifiableCollection(enbs.values());
    }

    public Optional<Enb> enb(GlobalEnbId id) {
        return enbs.values().stream().filter(enb -> enb.id().equals(id)).findFirst();
    }

    /**
     * A new connection. The eNB's id for it comes with its first message. Its own is random, since that is all that another
     * eNB needs to claim the UE by a path switch.
     */
    public S1Connection open(Enb enb, Tai tai) {
        MmeUeId id;
        do {
            id = new MmeUeId(env.random().nextInt());
        } while (connections.containsKey(id));
        S1Connection connection = new S1Connection(this, enb, id, tai);
        connections.put(id, connection);
        enb.add(connection);
        return connection;
    }

    /** Puts the timer on a wait for an eNB. */
    public <T> Step<T> await(Step<T> answer) {
        return env.within(config.mme().timers().s1(), "the eNB did not answer", answer);
    }

    public List<MmeApi.Enb> state() {
        return enbs.values().stream().map(Enb::state).toList();
    }

    public int connectionCount() {
        return connections.size();
    }

    public Step<Void> stop() {
        return env.sctp().shutDown(ports, ofMillis(500));
    }

    @Override
    public void up(SctpAssociation association) {
        LOG.debug("SCTP association with {}", association.peer());
        awaitSetup(association);
    }

    @Override
    public void down(SctpAssociation association, DownReason reason) {
        Optional.ofNullable(notSetUp.remove(association)).ifPresent(Timer::cancel);
        Enb enb = enbs.remove(association);
        if (enb != null) {
            LOG.info("{} is gone: {}", enb, Names.of(reason));
            enb.connections().forEach(connection -> lose(connection, "its eNB is gone"));
        }
    }

    @Override
    public void message(SctpAssociation association, int stream, int ppid, Octets octets) {
        Enb enb = enbs.get(association);
        S1apLink link = enb == null ? linkOver(association) : enb.link();
        link.receive(octets).ifPresent(message -> {
            if (message instanceof S1SetupRequest request) {
                // S1 Setup erases what was known of the eNB.
                down(association, DownReason.PEER_RESTARTED);
                management
                        .setUp(new Enb(link, request))
                        .ifPresentOrElse(accepted -> enbs.put(association, accepted), () -> awaitSetup(association));
            } else if (enb != null) {
                dispatch(enb, message);
            } else if (!(message instanceof ErrorIndication)) {
                link.send(new ErrorIndication(Cause.MESSAGE_NOT_COMPATIBLE_WITH_RECEIVER_STATE));
            }
        });
    }

    private void awaitSetup(SctpAssociation association) {
        notSetUp.put(association, env.schedule(SETUP_PATIENCE, association::abort));
    }

    /** An eNB that has missed a message no longer agrees with the MME about its UEs, so it has to start afresh. */
    private S1apLink linkOver(SctpAssociation association) {
        return new S1apLink(
                env.tap(),
                env.name(),
                association,
                () -> env.execute(() -> {
                    Enb enb = enbs.get(association);
                    if (enb != null) {
                        LOG.warn("{} has stopped reading, so its association is aborted", enb);
                        association.abort();
                    }
                }));
    }

    void remove(S1Connection connection) {
        connections.remove(connection.mmeUeId());
        connection.enb().remove(connection);
    }

    void lose(@Nullable S1Connection connection, String reason) {
        if (connection != null) {
            connection.abandon();
            UeContext ue = connection.ue();
            if (ue != null) {
                listener.lost(ue, reason);
            }
            connection.end();
        }
    }

    private void dispatch(Enb enb, S1apMessage message) {
        switch (message) {
            case InitialUeMessage first -> {
                S1Connection connection = open(enb, first.tai());
                bind(connection, enb, first.enbUeId());
                connection.locate(first.tai(), first.cell());
                if (enb.isBehind()) {
                    connection.discard();
                } else {
                    listener.opened(connection, first);
                }
            }
            case PathSwitchRequest request -> switchPath(enb, request);
            case HandoverFailure failure ->
                Optional.ofNullable(enb.find(failure.mmeUeId(), null))
                        .ifPresent(target -> target.inbox().offer(failure));
            case UeAssociated concerning -> deliver(enb, concerning);
            default -> management.received(enb, message);
        }
    }

    private void bind(S1Connection connection, Enb enb, EnbUeId id) {
        S1Connection holder = enb.find(null, id);
        if (!connection.equals(holder)) {
            lose(holder, "its eNB has given its id to another UE");
            connection.bind(enb, id);
        }
    }

    /** The connection moves at once, so that nothing more goes to the source, or is taken from it. */
    private void switchPath(Enb target, PathSwitchRequest request) {
        S1Connection connection = connections.get(request.sourceMmeUeId());
        UeContext ue = connection == null || !connection.hasContext() ? null : connection.ue();
        if (connection == null || ue == null) {
            target.link()
                    .send(
                            new PathSwitchRequestFailure(
                                    request.sourceMmeUeId(), request.enbUeId(), Cause.UNKNOWN_MME_UE_S1AP_ID),
                            request.sourceMmeUeId().value());
            return;
        }
        bind(connection, target, request.enbUeId());
        connection.locate(request.tai(), request.cell());
        listener.switched(ue, request);
    }

    /** TS 36.413 §10.6. */
    private void deliver(Enb enb, UeAssociated message) {
        S1Connection connection = enb.find(message.mmeUeId(), message.enbUeId());
        if (connection == null) {
            Cause cause = connections.containsKey(message.mmeUeId())
                    ? Cause.UNKNOWN_PAIR_UE_S1AP_ID
                    : Cause.UNKNOWN_MME_UE_S1AP_ID;
            if (!(message instanceof UeContextReleaseComplete)) {
                enb.link()
                        .send(
                                new ErrorIndication(message.mmeUeId(), message.enbUeId(), cause),
                                message.mmeUeId().value());
            }
            return;
        }
        bind(connection, enb, message.enbUeId());
        UeContext ue = connection.ue();
        if (connection.inbox().offer(message)) {
            return;
        }
        if (message instanceof HandoverCancel) {
            // There is no handover any more, and the eNB must still stop waiting (§8.4.5.4).
            connection.send(new HandoverCancelAcknowledge(message.mmeUeId(), message.enbUeId()));
        } else if (ue != null && !connection.isReleasing()) {
            listener.received(ue, message);
        } else if (message instanceof UeContextReleaseRequest request) {
            // The UE has moved on, so this ends nothing else.
            connection.release(request.cause());
        }
    }
}
