package pecan.mme.s1;

import static java.time.Duration.ofMillis;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.identity.Plmn;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.TimeToWait;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.EnbUeId;
import pecan.protocols.s1ap.ErrorIndication;
import pecan.protocols.s1ap.InitialUeMessage;
import pecan.protocols.s1ap.MmeUeId;
import pecan.protocols.s1ap.Reset;
import pecan.protocols.s1ap.ResetAcknowledge;
import pecan.protocols.s1ap.S1SetupFailure;
import pecan.protocols.s1ap.S1SetupRequest;
import pecan.protocols.s1ap.S1SetupResponse;
import pecan.protocols.s1ap.S1apMessage;
import pecan.protocols.s1ap.UeAssociated;
import pecan.protocols.s1ap.UeContextReleaseComplete;
import pecan.protocols.sctp.DownReason;
import pecan.protocols.sctp.SctpAssociation;
import pecan.protocols.sctp.SctpListener;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.config.Config;
import pecan.runtime.config.MmeConfig;
import pecan.runtime.document.Names;
import pecan.runtime.sctp.S1apLink;
import pecan.runtime.sctp.SctpOverUdp;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** Accepts eNBs, runs the S1 management procedures (TS 36.413 §8.7), and sorts UEs' messages by connection. */
public final class S1Server implements SctpListener {
    private static final Logger LOG = LoggerFactory.getLogger(S1Server.class);

    /** Takes what concerns a UE. */
    public interface Listener {
        void opened(S1Connection connection, InitialUeMessage first);

        /** A message that no step was waiting for. */
        void received(S1Connection connection, UeAssociated message);

        /** The connection has gone without a release. */
        void lost(S1Connection connection, String reason);
    }

    private final Environment env;
    private final Config config;
    private final Listener listener;
    private final SctpOverUdp sctp;
    private final Map<SctpAssociation, Enb> enbs = new LinkedHashMap<>();
    private final Map<MmeUeId, S1Connection> connections = new HashMap<>();
    private int lastId;

    public S1Server(Environment env, Config config, Listener listener) {
        this.env = env;
        this.config = config;
        this.listener = listener;
        sctp = new SctpOverUdp(env, config.mme().s1());
        sctp.port(S1apLink.SCTP_PORT).listen(this);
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
        return sctp.close(ofMillis(500));
    }

    @Override
    public void up(SctpAssociation association) {
        LOG.debug("SCTP association with {}", association.peer());
    }

    @Override
    public void down(SctpAssociation association, DownReason reason) {
        Enb enb = enbs.remove(association);
        if (enb != null) {
            LOG.info("{} is gone: {}", enb, Names.of(reason));
            loseAll(enb, "its eNB is gone");
        }
    }

    @Override
    public void message(SctpAssociation association, int stream, int ppid, Octets octets) {
        Enb enb = enbs.get(association);
        S1apLink link = enb == null ? new S1apLink(env.tap(), env.name(), association) : enb.link();
        link.receive(octets).ifPresent(message -> {
            if (message instanceof S1SetupRequest request) {
                setUp(association, link, request);
            } else if (enb != null) {
                dispatch(enb, message);
            } else if (!(message instanceof ErrorIndication)) {
                link.send(new ErrorIndication(Cause.MESSAGE_NOT_COMPATIBLE_WITH_RECEIVER_STATE));
            }
        });
    }

    void remove(S1Connection connection) {
        connections.remove(connection.mmeUeId());
        connection.enb().connections().remove(connection.enbUeId(), connection);
    }

    /** §8.7.3. It erases what was known of the eNB, also on an association that has not yet timed out. */
    private void setUp(SctpAssociation association, S1apLink link, S1SetupRequest request) {
        down(association, DownReason.PEER_RESTARTED);
        Enb enb = new Enb(link, request);
        Plmn plmn = config.network().plmn();
        MmeConfig mme = config.mme();
        if (request.tais().stream().noneMatch(tai -> tai.plmn().equals(plmn) && mme.serves(tai.tac()))) {
            boolean ours = request.tais().stream().anyMatch(tai -> tai.plmn().equals(plmn));
            LOG.warn(
                    "{} is refused: it has {}, and this MME serves PLMN {}{}; change the eNB, or {}",
                    enb,
                    request.tais(),
                    plmn,
                    mme.tacs().isEmpty() ? "" : " with TACs " + mme.tacs(),
                    ours ? "mme.tacs" : "network.plmn");
            link.send(new S1SetupFailure(ours ? Cause.MISC_UNSPECIFIED : Cause.UNKNOWN_PLMN, TimeToWait.V10S));
            return;
        }
        enbs.values().stream()
                .filter(old -> old.id().equals(enb.id()))
                .toList()
                .forEach(old -> old.link().abort());
        enbs.put(association, enb);
        LOG.info("{} is set up, with {}", enb, request.tais());
        link.send(new S1SetupResponse(env.name(), config.gummei(), mme.capacity()));
    }

    private void dispatch(Enb enb, S1apMessage message) {
        switch (message) {
            case InitialUeMessage first -> listener.opened(open(enb, first), first);
            case UeAssociated concerning -> deliver(enb, concerning);
            case Reset reset -> reset(enb, reset);
            case ErrorIndication error -> errorIndicated(enb, error);
            default -> enb.link().send(new ErrorIndication(Cause.MESSAGE_NOT_COMPATIBLE_WITH_RECEIVER_STATE));
        }
    }

    private S1Connection open(Enb enb, InitialUeMessage first) {
        lose(enb.connections().get(first.enbUeId()), "its eNB has given its id to another UE");
        MmeUeId id;
        do {
            id = new MmeUeId(++lastId);
        } while (connections.containsKey(id));
        S1Connection connection = new S1Connection(this, enb, id, first.enbUeId(), first.tai(), first.cell());
        connections.put(id, connection);
        enb.connections().put(first.enbUeId(), connection);
        return connection;
    }

    /** §10.6. An eNB reaches only its own connections. */
    private void deliver(Enb enb, UeAssociated message) {
        S1Connection connection = find(enb, message.mmeUeId(), message.enbUeId());
        if (connection != null) {
            if (!connection.inbox().offer(message) && !connection.isReleasing()) {
                listener.received(connection, message);
            }
        } else if (!(message instanceof UeContextReleaseComplete)) {
            Cause cause = connections.containsKey(message.mmeUeId())
                    ? Cause.UNKNOWN_PAIR_UE_S1AP_ID
                    : Cause.UNKNOWN_MME_UE_S1AP_ID;
            enb.link().send(new ErrorIndication(message.mmeUeId(), message.enbUeId(), cause), message.enbUeId());
        }
    }

    /** §8.7.1.2.2. */
    private void reset(Enb enb, Reset reset) {
        if (reset.isWholeInterface()) {
            loseAll(enb, "its eNB has reset S1");
        }
        reset.connections()
                .forEach(ids -> lose(find(enb, ids.mmeUeId(), ids.enbUeId()), "its eNB has reset its connection"));
        enb.link().send(new ResetAcknowledge(reset.connections()));
    }

    private void errorIndicated(Enb enb, ErrorIndication error) {
        Cause cause = error.cause();
        LOG.info("{} reports an error: {}", enb, cause == null ? "no cause" : Names.of(cause));
        if (cause == Cause.UNKNOWN_MME_UE_S1AP_ID
                || cause == Cause.UNKNOWN_ENB_UE_S1AP_ID
                || cause == Cause.UNKNOWN_PAIR_UE_S1AP_ID) {
            lose(find(enb, error.mmeUeId(), error.enbUeId()), "its eNB does not know its connection");
        }
    }

    private @Nullable S1Connection find(Enb enb, @Nullable MmeUeId mmeUeId, @Nullable EnbUeId enbUeId) {
        S1Connection found =
                mmeUeId != null ? connections.get(mmeUeId) : enb.connections().get(enbUeId);
        return found != null && found.enb().equals(enb) && (enbUeId == null || enbUeId.equals(found.enbUeId()))
                ? found
                : null;
    }

    private void loseAll(Enb enb, String reason) {
        List.copyOf(enb.connections().values()).forEach(connection -> lose(connection, reason));
    }

    private void lose(@Nullable S1Connection connection, String reason) {
        if (connection != null) {
            connection.abandon();
            listener.lost(connection, reason);
            connection.end();
        }
    }
}
