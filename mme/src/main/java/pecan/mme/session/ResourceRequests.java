package pecan.mme.session;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.UeContext;
import pecan.protocols.gtpc.BearerResourceCommand;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.GtpcCommand;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.esm.BearerResourceAllocationReject;
import pecan.protocols.nas.esm.BearerResourceAllocationRequest;
import pecan.protocols.nas.esm.BearerResourceModificationReject;
import pecan.protocols.nas.esm.BearerResourceModificationRequest;
import pecan.protocols.nas.esm.EsmMessage;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.Pti;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Step;

/**
 * A UE's requests for bearer resources, TS 24.301 §6.5.3 and §6.5.4. Each goes to the P-GW as a command, and ends with
 * the bearer procedure that has its PTI, or with a reject.
 */
public final class ResourceRequests {
    private static final Logger LOG = LoggerFactory.getLogger(ResourceRequests.class);

    /** TS 29.274 Annex C. */
    private static final Map<Integer, EsmCause> CAUSES = Map.of(
            Cause.NO_RESOURCES_AVAILABLE.value(), EsmCause.INSUFFICIENT_RESOURCES,
            Cause.CONTEXT_NOT_FOUND.value(), EsmCause.INVALID_EPS_BEARER_IDENTITY,
            Cause.SEMANTIC_ERROR_IN_TAD.value(), EsmCause.SEMANTIC_ERROR_IN_TFT,
            Cause.SYNTACTIC_ERROR_IN_TAD.value(), EsmCause.SYNTACTICAL_ERROR_IN_TFT,
            Cause.SEMANTIC_ERROR_IN_PACKET_FILTER.value(), EsmCause.SEMANTIC_ERROR_IN_PACKET_FILTER,
            Cause.SYNTACTIC_ERROR_IN_PACKET_FILTER.value(), EsmCause.SYNTACTICAL_ERROR_IN_PACKET_FILTER,
            Cause.REMOTE_PEER_NOT_RESPONDING.value(), EsmCause.NETWORK_FAILURE);

    private static final int MOST_OPEN = 8;

    private final UeContext ue;
    /** Each step fails with the cause of the reject. */
    private Map<Pti, Step<Void>> open = Map.of();

    ResourceRequests(UeContext ue) {
        this.ue = ue;
    }

    public void allocate(BearerResourceAllocationRequest request) {
        Pti pti = request.pti();
        start(pti, cause -> new BearerResourceAllocationReject(Ebi.NONE, pti, cause), () -> {
            Pdn pdn = known(ue.sessions().pdn(request.linkedEbi()));
            return new BearerResourceCommand(pdn.defaultBearer().ebi(), pti, request.qos(), request.tad(), null);
        });
    }

    public void modify(BearerResourceModificationRequest request) {
        Pti pti = request.pti();
        start(pti, cause -> new BearerResourceModificationReject(Ebi.NONE, pti, cause), () -> {
            Pdn pdn = known(ue.sessions().pdnWith(request.bearer()));
            return new BearerResourceCommand(
                    pdn.defaultBearer().ebi(), pti, request.qos(), request.tad(), request.bearer());
        });
    }

    void granted(Pti pti) {
        Optional.ofNullable(open.get(pti)).ifPresent(request -> request.succeed(null));
    }

    void refuse(Pti pti, Cause cause) {
        Optional.ofNullable(open.get(pti))
                .ifPresent(request -> request.fail(new Rejection(cause, "its bearer procedure has failed")));
    }

    /** A request that the UE repeats is passed on once. */
    private void start(Pti pti, Function<EsmCause, EsmMessage> reject, Supplier<GtpcCommand> command) {
        if (!pti.isAssigned() || open.size() == MOST_OPEN) {
            ue.nas()
                    .send(reject.apply(
                            pti.isAssigned() ? EsmCause.INSUFFICIENT_RESOURCES : EsmCause.INVALID_PTI_VALUE));
            return;
        }
        Step<Void> request = new Step<>();
        open = open.isEmpty() ? new HashMap<>() : open;
        if (open.putIfAbsent(pti, request) != null) {
            return;
        }
        ue.mme()
                .env()
                .within(ue.mme().config().gtp().patience().multipliedBy(2), "no bearer procedure came of it", request);
        request.always(() -> open.remove(pti)).whenEnded(done -> {}, failure -> {
            LOG.info("{}: its request for bearer resources is rejected, {}", ue, failure.reason());
            if (ue.isConnected()) {
                ue.nas()
                        .send(reject.apply(
                                CAUSES.getOrDefault(Rejection.causeOf(failure).value(), EsmCause.REJECTED_BY_GATEWAY)));
            }
        });
        Step.start(() -> ue.sessions().command(command.get())).whenEnded(triggered -> {}, request::fail);
    }

    private static Pdn known(Optional<Pdn> pdn) {
        return pdn.orElseThrow(() -> new Rejection(Cause.CONTEXT_NOT_FOUND, "it names a bearer that it does not have"));
    }
}
