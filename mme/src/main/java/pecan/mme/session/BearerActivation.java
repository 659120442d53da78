package pecan.mme.session;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.mme.context.UeContext;
import pecan.mme.security.NasChannel;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.CreateBearerRequest;
import pecan.protocols.gtpc.CreateBearerResponse;
import pecan.protocols.gtpc.DedicatedBearerCreated;
import pecan.protocols.gtpc.DedicatedBearerToCreate;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.InterfaceType;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.nas.esm.ActivateDedicatedBearerAccept;
import pecan.protocols.nas.esm.ActivateDedicatedBearerReject;
import pecan.protocols.nas.esm.ActivateDedicatedBearerRequest;
import pecan.protocols.qos.FlowQos;
import pecan.protocols.s1ap.ErabSetUp;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Step;

/** Dedicated bearer activation, TS 23.401 §5.4.1 and TS 24.301 §6.4.2. */
public final class BearerActivation extends BearerProcedure {
    private final Ebi linkedEbi;
    private final DedicatedBearerToCreate asked;
    private @Nullable Bearer atEnb;
    private @Nullable DedicatedBearerCreated created;

    private BearerActivation(UeContext ue, CreateBearerRequest request, DedicatedBearerToCreate asked) {
        super(ue, request.pti());
        this.asked = asked;
        linkedEbi = request.linkedEbi();
    }

    /** Activates the bearers one by one. */
    public static Step<CreateBearerResponse> serve(UeContext ue, CreateBearerRequest request) {
        request.bearers().forEach(asked -> Rejection.require(asked.s1uSgw(), "S1-U S-GW F-TEID"));
        List<DedicatedBearerCreated> outcomes = new ArrayList<>();
        return Step.inTurn(request.bearers(), asked -> {
                    BearerActivation activation = new BearerActivation(ue, request, asked);
                    return activation
                            .serve()
                            .map(done -> requireNonNull(activation.created))
                            .onFailure(failure -> Step.of(new DedicatedBearerCreated(
                                    Ebi.NONE, Rejection.causeOf(failure), null, asked.s1uSgw(), null, null)))
                            .thenDo(outcomes::add);
                })
                .map(done -> new CreateBearerResponse(
                        Rejection.overall(outcomes.stream()
                                .map(DedicatedBearerCreated::cause)
                                .toList()),
                        outcomes,
                        ue.location()));
    }

    @Override
    Step<Void> change() {
        Pdn pdn = ue.sessions()
                .pdn(linkedEbi)
                .orElseThrow(() -> new Rejection(Cause.CONTEXT_NOT_FOUND, "it has no default bearer " + linkedEbi));
        Bearer earlier = pdn.bearers().stream()
                .filter(known ->
                        known.sgw().equals(requireNonNull(asked.s1uSgw()).endpoint()))
                .findFirst()
                .orElse(null);
        if (earlier != null) {
            // An S-GW that has missed the response asks again, with the same tunnel.
            return Step.done().thenDo(() -> report(earlier));
        }
        Bearer bearer = new Bearer(
                ue.sessions().freeEbi(),
                asked.qos(),
                requireNonNull(asked.s1uSgw()).endpoint(),
                asked.s5uPgw());
        bearer.changeFilters(asked.tft());
        RadioAccess radio = new RadioAccess(ue);
        Step<ErabSetUp> setUp = radio.awaitSetUp(() -> atEnb = bearer);
        Step<Void> accepted = ue.nas()
                .request(
                        new ActivateDedicatedBearerRequest(
                                bearer.ebi(), pti, linkedEbi, FlowQos.of(bearer.qos()), asked.tft()),
                        nas -> radio.setUp(bearer, nas),
                        ue.nas()
                                .inbox()
                                .either(ActivateDedicatedBearerAccept.class, ActivateDedicatedBearerReject.class),
                        mme.timers().t3485(),
                        NasChannel.EMM_SENDS)
                .thenDo(answer -> {
                    if (answer instanceof ActivateDedicatedBearerReject reject) {
                        throw refusedByUe(reject.cause());
                    }
                });
        return Step.all(List.of(setUp, accepted)).thenDo(() -> {
            bearer.setEnb(setUp.result().downlink());
            pdn.bearers().add(bearer);
            report(bearer);
        });
    }

    private void report(Bearer bearer) {
        TunnelEndpoint downlink = bearer.enb();
        created = new DedicatedBearerCreated(
                bearer.ebi(),
                Cause.REQUEST_ACCEPTED,
                downlink == null ? null : new Fteid(InterfaceType.S1U_ENB, downlink),
                asked.s1uSgw(),
                null,
                null);
    }

    @Override
    void undo() {
        if (atEnb != null && ue.hasUserPlane()) {
            new RadioAccess(ue).release(List.of(atEnb.ebi()), null);
        }
    }
}
