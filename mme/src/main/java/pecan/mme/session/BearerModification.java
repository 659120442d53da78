package pecan.mme.session;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import pecan.mme.context.UeContext;
import pecan.mme.security.NasChannel;
import pecan.protocols.gtpc.BearerToUpdate;
import pecan.protocols.gtpc.BearerUpdated;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.UpdateBearerRequest;
import pecan.protocols.gtpc.UpdateBearerResponse;
import pecan.protocols.nas.NasMessage;
import pecan.protocols.nas.esm.ModifyBearerContextAccept;
import pecan.protocols.nas.esm.ModifyBearerContextReject;
import pecan.protocols.nas.esm.ModifyBearerContextRequest;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowQos;
import pecan.protocols.s1ap.ErabToModify;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Step;

/** Bearer modification with or without a new QoS, TS 23.401 §5.4.2.1 and §5.4.3, and TS 24.301 §6.4.3. */
public final class BearerModification extends BearerProcedure {
    private final UpdateBearerRequest request;
    private final BearerToUpdate asked;

    private BearerModification(UeContext ue, UpdateBearerRequest request, BearerToUpdate asked) {
        super(ue, request.pti());
        this.request = request;
        this.asked = asked;
    }

    /** Modifies the bearers one by one. */
    public static Step<UpdateBearerResponse> serve(UeContext ue, UpdateBearerRequest request) {
        List<BearerUpdated> outcomes = new ArrayList<>();
        return Step.inTurn(
                        request.bearers(),
                        asked -> new BearerModification(ue, request, asked)
                                .serveIfNeeded()
                                .map(done -> Cause.REQUEST_ACCEPTED)
                                .onFailure(failure -> Step.of(Rejection.causeOf(failure)))
                                .thenDo(cause -> outcomes.add(new BearerUpdated(asked.ebi(), cause))))
                .map(done -> new UpdateBearerResponse(
                        Rejection.overall(
                                outcomes.stream().map(BearerUpdated::cause).toList()),
                        outcomes,
                        ue.location()));
    }

    /** A gateway's session check changes nothing, so the UE is neither paged nor told. */
    private Step<Void> serveIfNeeded() {
        return Step.start(() -> {
            Pdn pdn = pdn();
            boolean unchanged = asked.qos() == null
                    && asked.tft() == null
                    && request.pti() == null
                    && request.reporting() == null
                    && pdn.ambr().equals(request.ambr());
            return unchanged ? Step.done() : serve();
        });
    }

    private Pdn pdn() {
        return ue.sessions()
                .pdnWith(asked.ebi())
                .orElseThrow(() -> new Rejection(Cause.CONTEXT_NOT_FOUND, "it has no bearer " + asked.ebi()));
    }

    @Override
    Step<Void> change() {
        Pdn pdn = pdn();
        Bearer bearer = pdn.bearers().get(pdn.ebis().indexOf(asked.ebi()));
        BearerQos qos = requireNonNullElse(asked.qos(), bearer.qos());
        BitRates ambr = requireNonNullElse(request.ambr(), pdn.ambr());
        BitRates ueAmbr = ue.sessions().ueAmbrWith(pdn, ambr);
        // The same QoS is passed on too: the UE may have taken another, whose accept was lost.
        boolean qosChanges = asked.qos() != null;
        ModifyBearerContextRequest modification = new ModifyBearerContextRequest(
                bearer.ebi(),
                pti,
                qosChanges ? FlowQos.of(qos) : null,
                asked.tft(),
                ambr.equals(pdn.ambr()) ? null : ambr);
        RadioAccess radio = new RadioAccess(ue);
        Step<Void> atEnb = qosChanges
                ? radio.awaitModified()
                : ueAmbr.equals(ue.sessions().ueAmbr()) ? Step.done() : radio.limit(ueAmbr);
        Step<NasMessage> answer =
                ue.nas().inbox().either(ModifyBearerContextAccept.class, ModifyBearerContextReject.class);
        Step<Void> accepted = (qosChanges
                        ? ue.nas()
                                .request(
                                        modification,
                                        nas -> radio.modify(new ErabToModify(bearer.ebi(), qos, nas), ueAmbr),
                                        answer,
                                        mme.timers().t3486(),
                                        NasChannel.EMM_SENDS)
                        : ue.nas().request(modification, answer, mme.timers().t3486(), NasChannel.EMM_SENDS))
                .thenDo(message -> {
                    if (message instanceof ModifyBearerContextReject reject) {
                        throw refusedByUe(reject.cause());
                    }
                });
        return Step.all(List.of(atEnb, accepted)).thenDo(() -> {
            bearer.setQos(qos);
            bearer.changeFilters(asked.tft());
            pdn.setAmbr(ambr);
            pdn.setReporting(request.reporting());
        });
    }
}
