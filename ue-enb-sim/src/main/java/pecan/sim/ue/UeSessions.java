package pecan.sim.ue;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.esm.ActivateDefaultBearerAccept;
import pecan.protocols.nas.esm.ActivateDefaultBearerRequest;
import pecan.protocols.nas.esm.DeactivateBearerAccept;
import pecan.protocols.nas.esm.DeactivateBearerRequest;
import pecan.protocols.nas.esm.EsmMessage;
import pecan.protocols.nas.esm.PdnConnectivityReject;
import pecan.protocols.nas.esm.PdnConnectivityRequest;
import pecan.protocols.nas.esm.PdnDisconnectReject;
import pecan.protocols.nas.esm.PdnDisconnectRequest;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.ie.RequestType;
import pecan.protocols.octets.Octets;
import pecan.runtime.step.Step;

/** The UE's side of session management for its further PDN connections, TS 24.301 §6.4 and §6.5. */
public final class UeSessions {
    private static final Duration T3482 = ofSeconds(8);
    private static final Duration T3492 = ofSeconds(6);
    private static final int SENDS = 5;

    private final Ue ue;
    /** By transaction. They outlive an RRC connection, as the UE's timers do. */
    private final Map<Pti, Step<EsmMessage>> transactions = new HashMap<>(0);

    private Pti pti = UeAttach.PTI;

    UeSessions(Ue ue) {
        this.ue = ue;
    }

    /** Fails with {@link Rejected} if the network refuses. */
    public Step<PdnConnection> connect(PdnOptions options) {
        Octets pco = options.pco(ue.env().random());
        return transact(
                        id -> new PdnConnectivityRequest(
                                Ebi.NONE, id, RequestType.INITIAL, options.type(), false, options.apn(), pco),
                        T3482)
                .map(answer -> {
                    if (answer instanceof PdnConnectivityReject reject) {
                        throw new Rejected("PDN Connectivity Reject", null, reject.cause());
                    }
                    return PdnConnection.of((ActivateDefaultBearerRequest) answer);
                });
    }

    public Step<Void> disconnect(PdnConnection pdn) {
        return transact(id -> new PdnDisconnectRequest(Ebi.NONE, id, pdn.defaultBearer()), T3492)
                .thenDo(answer -> {
                    if (answer instanceof PdnDisconnectReject reject) {
                        throw new Rejected("PDN Disconnect Reject", null, reject.cause());
                    }
                });
    }

    void received(EsmMessage message) {
        if (message instanceof ActivateDefaultBearerRequest activation) {
            ue.registration().add(PdnConnection.of(activation));
            ue.send(new ActivateDefaultBearerAccept(activation.ebi(), Pti.NONE));
        } else if (message instanceof DeactivateBearerRequest deactivation) {
            ue.registration().remove(deactivation.ebi());
            ue.send(new DeactivateBearerAccept(deactivation.ebi(), Pti.NONE));
        }
        Optional.ofNullable(transactions.get(message.pti())).ifPresent(transaction -> transaction.succeed(message));
    }

    void stop() {
        List.copyOf(transactions.values()).forEach(transaction -> transaction.cancel("the UE is no longer attached"));
    }

    private Step<EsmMessage> transact(Function<Pti, EsmMessage> make, Duration timer) {
        pti = pti.next();
        Pti id = pti;
        EsmMessage request = make.apply(id);
        Step<EsmMessage> answer = new Step<>();
        transactions.put(id, answer);
        Runnable send = () -> ue.requestService().thenDo(() -> ue.send(request));
        return ue.env()
                .repeat(send, timer, SENDS, "the network did not answer " + request.name(), answer)
                .always(() -> transactions.remove(id));
    }
}
