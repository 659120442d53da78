package pecan.sim.enb;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.octets.Octets;
import pecan.protocols.rrc.MeasurementConfig;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.ErabCause;
import pecan.protocols.s1ap.ErabModifyRequest;
import pecan.protocols.s1ap.ErabModifyResponse;
import pecan.protocols.s1ap.ErabReleaseCommand;
import pecan.protocols.s1ap.ErabReleaseIndication;
import pecan.protocols.s1ap.ErabReleaseResponse;
import pecan.protocols.s1ap.ErabSetUp;
import pecan.protocols.s1ap.ErabSetupRequest;
import pecan.protocols.s1ap.ErabSetupResponse;
import pecan.protocols.s1ap.ErabToModify;
import pecan.protocols.s1ap.ErabToSetUp;
import pecan.protocols.s1ap.MmeUeId;
import pecan.protocols.s1ap.UeContextModificationFailure;
import pecan.protocols.s1ap.UeContextModificationRequest;
import pecan.protocols.s1ap.UeContextModificationResponse;
import pecan.runtime.step.Step;

/** The eNB's side of E-RAB management, TS 36.413 §8.2. During a handover it refuses, and the MME or the UE asks again. */
final class BearerControl {
    record Outcome(List<ErabSetUp> setUp, List<ErabCause> failed) {}

    private final UeConnection ue;

    BearerControl(UeConnection ue) {
        this.ue = ue;
    }

    void setUp(ErabSetupRequest request) {
        ue.limit(request.ueAmbr());
        List<Ebi> asked = request.erabs().stream().map(ErabToSetUp::ebi).toList();
        Step<Outcome> outcome = ue.isHandingOver()
                ? Step.of(new Outcome(List.of(), with(asked, ue.mobility().cause())))
                : Step.start(() -> add(request.erabs(), null)).onFailure(failure -> {
                    asked.forEach(ue::removeErab);
                    return Step.of(new Outcome(List.of(), with(asked, Cause.FAILURE_IN_RADIO_INTERFACE_PROCEDURE)));
                });
        outcome.thenDo(
                result -> ue.send(new ErabSetupResponse(request.mmeUeId(), ue.id(), result.setUp(), result.failed())));
    }

    /** Admits those that the cell has room for. Only their NAS messages reach the UE. */
    Step<Outcome> add(List<ErabToSetUp> asked, @Nullable MeasurementConfig measuring) {
        List<Octets> nas = new ArrayList<>();
        List<Ebi> refused = new ArrayList<>();
        List<Erab> erabs = new ArrayList<>();
        for (ErabToSetUp erab : asked) {
            if (ue.resources().admits(erab.qos())) {
                erabs.add(ue.addErab(erab.ebi(), erab.qos(), erab.uplink()));
                Optional.ofNullable(erab.nas()).ifPresent(nas::add);
            } else {
                refused.add(erab.ebi());
            }
        }
        Step<Void> configured = erabs.isEmpty() ? Step.done() : ue.reconfigure(nas, erabs, List.of(), measuring);
        erabs.forEach(ue::open);
        return configured.map(done -> new Outcome(
                erabs.stream().map(Erab::setUp).toList(), with(refused, Cause.RADIO_RESOURCES_NOT_AVAILABLE)));
    }

    /** §8.2.2. A bearer that cannot have its new QoS keeps the old. */
    void modify(ErabModifyRequest request) {
        ue.limit(request.ueAmbr());
        List<ErabToModify> modified = new ArrayList<>();
        List<ErabCause> failed = new ArrayList<>();
        for (ErabToModify change : request.erabs()) {
            Erab erab = ue.erab(change.ebi()).orElse(null);
            if (ue.isHandingOver() || erab == null) {
                failed.add(new ErabCause(
                        change.ebi(),
                        erab == null ? Cause.UNKNOWN_E_RAB_ID : ue.mobility().cause()));
            } else if (ue.resources().guarantees(change.qos(), erab)) {
                erab.setQos(change.qos());
                modified.add(change);
            } else {
                failed.add(new ErabCause(change.ebi(), Cause.RADIO_RESOURCES_NOT_AVAILABLE));
            }
        }
        List<Octets> nas = modified.stream().map(ErabToModify::nas).toList();
        (nas.isEmpty() ? Step.done() : ue.reconfigure(nas, List.of(), List.of(), null))
                .always(() -> ue.send(new ErabModifyResponse(
                        request.mmeUeId(),
                        ue.id(),
                        modified.stream().map(ErabToModify::ebi).toList(),
                        failed)));
    }

    /** §8.3.4. The target of a handover has been told the old UE-AMBR. */
    void modifyContext(UeContextModificationRequest request) {
        if (ue.isHandingOver()) {
            ue.send(new UeContextModificationFailure(
                    request.mmeUeId(), ue.id(), ue.mobility().cause()));
        } else {
            ue.limit(request.ueAmbr());
            ue.send(new UeContextModificationResponse(request.mmeUeId(), ue.id()));
        }
    }

    void release(ErabReleaseCommand command) {
        ue.limit(command.ueAmbr());
        List<Ebi> asked = command.erabs().stream().map(ErabCause::ebi).toList();
        if (ue.isHandingOver()) {
            ue.send(new ErabReleaseResponse(
                    command.mmeUeId(),
                    ue.id(),
                    List.of(),
                    with(asked, ue.mobility().cause())));
            return;
        }
        remove(asked, command.nas())
                .always(() -> ue.send(new ErabReleaseResponse(command.mmeUeId(), ue.id(), asked, List.of())));
    }

    /** §8.2.3.2.2. */
    Step<Void> drop(Ebi ebi, Cause cause) {
        return remove(List.of(ebi), null).always(() -> {
            // A UE that no MME has answered yet has no bearer to report.
            MmeUeId known = ue.mmeUeId();
            if (known != null) {
                ue.send(new ErabReleaseIndication(known, ue.id(), with(List.of(ebi), cause)));
            }
        });
    }

    Step<Void> remove(List<Ebi> ebis, @Nullable Octets nas) {
        List<Integer> drbs =
                ebis.stream().filter(ue::removeErab).map(Erab::drbId).toList();
        return drbs.isEmpty() && nas == null
                ? Step.done()
                : ue.reconfigure(nas == null ? List.of() : List.of(nas), List.of(), drbs, null);
    }

    private static List<ErabCause> with(List<Ebi> ebis, Cause cause) {
        return ebis.stream().map(ebi -> new ErabCause(ebi, cause)).toList();
    }
}
