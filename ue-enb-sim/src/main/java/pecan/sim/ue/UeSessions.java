package pecan.sim.ue;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.esm.BearerResourceAllocationReject;
import pecan.protocols.nas.esm.BearerResourceAllocationRequest;
import pecan.protocols.nas.esm.BearerResourceModificationReject;
import pecan.protocols.nas.esm.BearerResourceModificationRequest;
import pecan.protocols.nas.esm.EsmMessage;
import pecan.protocols.nas.esm.PdnConnectivityReject;
import pecan.protocols.nas.esm.PdnConnectivityRequest;
import pecan.protocols.nas.esm.PdnDisconnectReject;
import pecan.protocols.nas.esm.PdnDisconnectRequest;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.ie.RequestType;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.FlowFilter;
import pecan.protocols.qos.FlowQos;
import pecan.protocols.qos.Tft;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** What a UE asks of session management: further PDN connections and bearer resources, TS 24.301 §6.5. */
public final class UeSessions {
    /** T3481 is as long. */
    private static final Duration T3480 = ofSeconds(8);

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
                    return ue.registration()
                            .pdnWith(answer.ebi())
                            .orElseThrow(() -> new Failure("the network answered with " + answer.name()));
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

    /** §6.5.3. Gives the bearer that the network has activated or modified for the flows. */
    public Step<Ebi> requestResources(PdnConnection pdn, FlowQos qos, List<FlowFilter> flows) {
        Octets tad = describe(flows).encode();
        return resources(id -> new BearerResourceAllocationRequest(Ebi.NONE, id, pdn.defaultBearer(), tad, qos));
    }

    /** §6.5.4, for all of a bearer's flows. */
    public Step<Ebi> changeResources(EpsBearer bearer, FlowQos qos) {
        Octets tad = new Tft(Tft.Operation.NONE, List.of(), filterIds(bearer)).encode();
        return resources(id -> new BearerResourceModificationRequest(Ebi.NONE, id, bearer.ebi(), tad, qos, null));
    }

    public Step<Ebi> releaseResources(EpsBearer bearer) {
        Octets tad = Tft.deleteFilters(filterIds(bearer)).encode();
        return resources(id -> new BearerResourceModificationRequest(
                Ebi.NONE, id, bearer.ebi(), tad, null, EsmCause.REGULAR_DEACTIVATION));
    }

    /** The traffic aggregate description of new flows. */
    public static Tft describe(List<FlowFilter> flows) {
        return Tft.create(IntStream.range(0, flows.size())
                .mapToObj(i -> new Tft.Filter(0, Math.min(i, 255), flows.get(i)))
                .toList());
    }

    private static List<Integer> filterIds(EpsBearer bearer) {
        return bearer.filters().stream().map(Tft.Filter::id).toList();
    }

    private Step<Ebi> resources(Function<Pti, EsmMessage> make) {
        return transact(make, T3480).map(answer -> switch (answer) {
            case BearerResourceAllocationReject reject ->
                throw new Rejected("Bearer Resource Allocation Reject", null, reject.cause());
            case BearerResourceModificationReject reject ->
                throw new Rejected("Bearer Resource Modification Reject", null, reject.cause());
            default -> answer.ebi();
        });
    }

    void received(EsmMessage message) {
        Optional.ofNullable(new UeBearers(ue).answer(message)).ifPresent(ue::send);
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
