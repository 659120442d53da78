package pecan.mme.s1;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.TimeToWait;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.EnbConfigurationTransfer;
import pecan.protocols.s1ap.EnbConfigurationUpdate;
import pecan.protocols.s1ap.EnbConfigurationUpdateAcknowledge;
import pecan.protocols.s1ap.EnbConfigurationUpdateFailure;
import pecan.protocols.s1ap.ErrorIndication;
import pecan.protocols.s1ap.HandoverTarget;
import pecan.protocols.s1ap.MmeConfigurationTransfer;
import pecan.protocols.s1ap.MmeConfigurationUpdate;
import pecan.protocols.s1ap.MmeConfigurationUpdateAcknowledge;
import pecan.protocols.s1ap.Reset;
import pecan.protocols.s1ap.ResetAcknowledge;
import pecan.protocols.s1ap.S1SetupFailure;
import pecan.protocols.s1ap.S1SetupResponse;
import pecan.protocols.s1ap.S1apMessage;
import pecan.protocols.s1ap.SonTransfer;
import pecan.runtime.config.Config;
import pecan.runtime.config.MmeConfig;
import pecan.runtime.document.Names;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** The S1 procedures that concern no single UE, TS 36.413 §8.7 and §8.15. */
public final class S1Management {
    private static final Logger LOG = LoggerFactory.getLogger(S1Management.class);
    private static final Set<Cause> UNKNOWN_CONNECTION =
            Set.of(Cause.UNKNOWN_MME_UE_S1AP_ID, Cause.UNKNOWN_ENB_UE_S1AP_ID, Cause.UNKNOWN_PAIR_UE_S1AP_ID);

    private final String name;
    private final Config config;
    private final S1Server server;
    private final S1Server.Listener listener;
    private int capacity;

    S1Management(String name, Config config, S1Server server, S1Server.Listener listener) {
        this.name = name;
        this.config = config;
        this.server = server;
        this.listener = listener;
        capacity = config.mme().capacity();
    }

    /** §8.7.1.2.1: drops one connection, or without one all of the eNB's. */
    public Step<Void> reset(Enb enb, @Nullable S1Connection only) {
        Step<ResetAcknowledge> answer = server.await(enb.inbox().next(ResetAcknowledge.class));
        enb.send(new Reset(Cause.OM_INTERVENTION, only == null ? List.of() : List.of(only.ids())));
        (only == null ? enb.connections() : List.of(only))
                .forEach(connection -> server.lose(connection, "the operator has reset it"));
        return answer.ignoreValue();
    }

    /** §8.7.5. */
    public Step<Void> setCapacity(int relative) {
        if (relative < 0 || relative > 255) {
            throw new Failure("the capacity must be from 0 to 255");
        }
        capacity = relative;
        server.enbs().forEach(enb -> enb.send(new MmeConfigurationUpdate(List.of(), relative)));
        return Step.all(server.enbs().stream()
                .map(enb -> server.await(enb.inbox().next(MmeConfigurationUpdateAcknowledge.class)))
                .toList());
    }

    /** §8.16: passes configuration from one eNB to another, unread. Says whether that one is connected here. */
    public boolean deliver(GlobalEnbId target, Octets son) {
        Optional<Enb> enb = server.enb(target);
        enb.ifPresent(found -> found.send(new MmeConfigurationTransfer(son)));
        return enb.isPresent();
    }

    /** §8.7.3. It also ends an earlier association of the same eNB, which may not have timed out yet. */
    Optional<Enb> setUp(Enb enb) {
        Cause refusal = check(enb, enb.tais());
        if (refusal != null) {
            enb.send(new S1SetupFailure(refusal, TimeToWait.V10S));
            return Optional.empty();
        }
        server.enb(enb.id()).ifPresent(old -> old.link().abort());
        LOG.info("{} is set up, with {}", enb, enb.tais());
        enb.send(new S1SetupResponse(name, config.gummei(), capacity));
        return Optional.of(enb);
    }

    void received(Enb enb, S1apMessage message) {
        switch (message) {
            case Reset reset -> wasReset(enb, reset);
            case EnbConfigurationUpdate update -> update(enb, update);
            case EnbConfigurationTransfer(Octets son) ->
                Optional.ofNullable(son).ifPresent(content -> transfer(enb, content));
            case ErrorIndication error -> errorIndicated(enb, error);
            case ResetAcknowledge _, MmeConfigurationUpdateAcknowledge _ ->
                enb.inbox().offer(message);
            default -> enb.send(new ErrorIndication(Cause.MESSAGE_NOT_COMPATIBLE_WITH_RECEIVER_STATE));
        }
    }

    /** §8.7.1.2.2. */
    private void wasReset(Enb enb, Reset reset) {
        if (reset.isWholeInterface()) {
            enb.connections().forEach(connection -> server.lose(connection, "its eNB has reset S1"));
        }
        reset.connections()
                .forEach(
                        ids -> server.lose(enb.find(ids.mmeUeId(), ids.enbUeId()), "its eNB has reset its connection"));
        enb.send(new ResetAcknowledge(reset.connections()));
    }

    /** §8.7.4. */
    private void update(Enb enb, EnbConfigurationUpdate update) {
        Cause refusal = update.tais().isEmpty() ? null : check(enb, update.tais());
        if (refusal == null) {
            enb.update(update);
        }
        enb.send(
                refusal == null ? new EnbConfigurationUpdateAcknowledge() : new EnbConfigurationUpdateFailure(refusal));
    }

    private void transfer(Enb from, Octets son) {
        try {
            HandoverTarget target = SonTransfer.targetOf(son);
            if (!deliver(target.enb(), son)) {
                listener.transfer(target, son);
            }
        } catch (MalformedException e) {
            from.send(new ErrorIndication(Cause.TRANSFER_SYNTAX_ERROR));
        }
    }

    private void errorIndicated(Enb enb, ErrorIndication error) {
        Cause cause = error.cause();
        LOG.info("{} reports an error: {}", enb, cause == null ? "no cause" : Names.of(cause));
        if (cause != null && UNKNOWN_CONNECTION.contains(cause)) {
            server.lose(enb.find(error.mmeUeId(), error.enbUeId()), "its eNB does not know its connection");
        }
    }

    /** Null if the MME serves one of these tracking areas. */
    private @Nullable Cause check(Enb enb, List<Tai> tais) {
        Plmn plmn = config.network().plmn();
        MmeConfig mme = config.mme();
        if (tais.stream().anyMatch(tai -> tai.plmn().equals(plmn) && mme.serves(tai.tac()))) {
            return null;
        }
        boolean ours = tais.stream().anyMatch(tai -> tai.plmn().equals(plmn));
        LOG.warn(
                "{} is refused: it has {}, and this MME serves PLMN {}{}; change the eNB, or {}",
                enb,
                tais,
                plmn,
                mme.tacs().isEmpty() ? "" : " with TACs " + mme.tacs(),
                ours ? "mme.tacs" : "network.plmn");
        return ours ? Cause.MISC_UNSPECIFIED : Cause.UNKNOWN_PLMN;
    }
}
