package pecan.mme.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.mme.context.Refusal;
import pecan.mme.context.Services;
import pecan.mme.context.UeContext;
import pecan.mme.s1.S1Connection;
import pecan.mme.security.NasChannel;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.esm.DeactivateBearerAccept;
import pecan.protocols.nas.esm.DeactivateBearerRequest;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRates;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.ErabCause;
import pecan.protocols.s1ap.ErabModifyRequest;
import pecan.protocols.s1ap.ErabModifyResponse;
import pecan.protocols.s1ap.ErabReleaseCommand;
import pecan.protocols.s1ap.ErabReleaseResponse;
import pecan.protocols.s1ap.ErabSetUp;
import pecan.protocols.s1ap.ErabSetupRequest;
import pecan.protocols.s1ap.ErabSetupResponse;
import pecan.protocols.s1ap.ErabToModify;
import pecan.protocols.s1ap.UeContextModificationFailure;
import pecan.protocols.s1ap.UeContextModificationRequest;
import pecan.protocols.s1ap.UeContextModificationResponse;
import pecan.runtime.document.Names;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** What the MME asks of a connected UE's eNB about its bearers, TS 36.413 §8.2 and §8.3.4. */
final class RadioAccess {
    /** The eNB is handing the UE over, and whoever wants the change must ask again. */
    static final class Moving extends Failure {
        Moving() {
            super("a handover is under way");
        }
    }

    private final UeContext ue;
    private final Services mme;
    private final S1Connection connection;

    RadioAccess(UeContext ue) {
        this.ue = ue;
        mme = ue.mme();
        connection = ue.connection();
    }

    void setUp(Bearer bearer, Octets nas) {
        connection.send(new ErabSetupRequest(
                connection.mmeUeId(), connection.enbUeId(), ue.sessions().ueAmbr(), List.of(bearer.toSetUp(nas))));
    }

    Step<ErabSetUp> awaitSetUp(Runnable onAdmission) {
        return mme.s1().await(connection.inbox().next(ErabSetupResponse.class)).map(response -> {
            if (response.setUp().isEmpty()) {
                throw refusal(response.failed());
            }
            onAdmission.run();
            return response.setUp().getFirst();
        });
    }

    void modify(ErabToModify erab, BitRates ueAmbr) {
        connection.send(new ErabModifyRequest(connection.mmeUeId(), connection.enbUeId(), ueAmbr, List.of(erab)));
    }

    Step<Void> awaitModified() {
        return mme.s1().await(connection.inbox().next(ErabModifyResponse.class)).thenDo(response -> {
            if (response.modified().isEmpty()) {
                throw refusal(response.failed());
            }
        });
    }

    /** Gives the eNB a new UE-AMBR. */
    Step<Void> limit(BitRates ueAmbr) {
        connection.send(new UeContextModificationRequest(connection.mmeUeId(), connection.enbUeId(), ueAmbr));
        return mme.s1()
                .await(connection
                        .inbox()
                        .either(UeContextModificationResponse.class, UeContextModificationFailure.class))
                .thenDo(answer -> {
                    if (answer instanceof UeContextModificationFailure failure) {
                        throw refusal(failure.cause());
                    }
                });
    }

    void release(List<Ebi> ebis, @Nullable Octets nas) {
        List<ErabCause> erabs = ebis.stream()
                .map(ebi -> new ErabCause(ebi, Cause.NORMAL_RELEASE))
                .toList();
        connection.send(new ErabReleaseCommand(
                connection.mmeUeId(), connection.enbUeId(), ue.sessions().ueAmbr(), erabs, nas));
    }

    /** Releases the E-RABs, and has the UE deactivate the first bearer. With a default bearer the others go too. */
    Step<Void> deactivate(List<Ebi> ebis, Pti pti) {
        // An eNB that is handing the UE over refuses, and the handover then leaves the bearers behind.
        Step<Void> released = mme.s1()
                .await(connection.inbox().next(ErabReleaseResponse.class))
                .thenDo(response -> {
                    if (response.released().isEmpty()) {
                        throw refusal(response.failed());
                    }
                });
        Step<DeactivateBearerAccept> accepted = ue.nas()
                .request(
                        new DeactivateBearerRequest(ebis.getFirst(), pti, EsmCause.REGULAR_DEACTIVATION),
                        nas -> release(ebis, nas),
                        ue.nas().inbox().next(DeactivateBearerAccept.class),
                        mme.timers().t3495(),
                        NasChannel.EMM_SENDS);
        return Step.all(List.of(accepted, released));
    }

    private static Failure refusal(List<ErabCause> failed) {
        return refusal(
                failed.isEmpty()
                        ? Cause.RADIO_NETWORK_UNSPECIFIED
                        : failed.getFirst().cause());
    }

    private static Failure refusal(Cause cause) {
        return cause == Cause.X2_HANDOVER_TRIGGERED || cause == Cause.S1_INTRA_SYSTEM_HANDOVER_TRIGGERED
                ? new Moving()
                : new Refusal(EsmCause.INSUFFICIENT_RESOURCES, "its eNB refused: " + Names.of(cause));
    }
}
