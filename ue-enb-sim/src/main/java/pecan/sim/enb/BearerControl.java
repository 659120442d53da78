package pecan.sim.enb;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.octets.Octets;
import pecan.protocols.rrc.MeasurementConfig;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.ErabCause;
import pecan.protocols.s1ap.ErabReleaseCommand;
import pecan.protocols.s1ap.ErabReleaseIndication;
import pecan.protocols.s1ap.ErabReleaseResponse;
import pecan.protocols.s1ap.ErabSetUp;
import pecan.protocols.s1ap.ErabSetupRequest;
import pecan.protocols.s1ap.ErabSetupResponse;
import pecan.protocols.s1ap.ErabToSetUp;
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

    /** Admits as many as the cell has room for. Only their NAS messages reach the UE. */
    Step<Outcome> add(List<ErabToSetUp> asked, @Nullable MeasurementConfig measuring) {
        List<ErabToSetUp> admitted =
                asked.stream().limit(ue.enb().room(ue.cell())).toList();
        List<ErabCause> refused = with(
                asked.stream().skip(admitted.size()).map(ErabToSetUp::ebi).toList(),
                Cause.RADIO_RESOURCES_NOT_AVAILABLE);
        if (admitted.isEmpty()) {
            return Step.of(new Outcome(List.of(), refused));
        }
        List<Erab> erabs = admitted.stream()
                .map(erab -> ue.addErab(erab.ebi(), erab.qos(), erab.uplink()))
                .toList();
        Step<Void> configured = ue.reconfigure(
                admitted.stream().map(ErabToSetUp::nas).filter(Objects::nonNull).toList(), erabs, List.of(), measuring);
        erabs.forEach(ue::open);
        return configured.map(
                done -> new Outcome(erabs.stream().map(Erab::setUp).toList(), refused));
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

    Step<Void> drop(Ebi ebi) {
        return remove(List.of(ebi), null)
                .thenDo(() -> ue.send(new ErabReleaseIndication(
                        requireNonNull(ue.mmeUeId()),
                        ue.id(),
                        with(List.of(ebi), Cause.RADIO_RESOURCES_NOT_AVAILABLE))));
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
