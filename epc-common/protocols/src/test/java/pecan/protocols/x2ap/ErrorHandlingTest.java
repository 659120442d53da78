package pecan.protocols.x2ap;

import static org.assertj.core.api.Assertions.assertThat;
import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.NOTIFY;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Kind.INITIATING;
import static pecan.protocols.x2ap.X2Cause.ABSTRACT_SYNTAX_ERROR_FALSELY_CONSTRUCTED_MESSAGE;
import static pecan.protocols.x2ap.X2Cause.ABSTRACT_SYNTAX_ERROR_IGNORE_AND_NOTIFY;
import static pecan.protocols.x2ap.X2Cause.ABSTRACT_SYNTAX_ERROR_REJECT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Plmn;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.Criticality;
import pecan.protocols.ran.CriticalityDiagnostics;
import pecan.protocols.ran.IeError;
import pecan.protocols.ran.Pdu;
import pecan.protocols.ran.RawIe;

/** TS 36.423 §10: which message answers a fault. How IEs are judged is shared with S1AP, and tested there. */
class ErrorHandlingTest {
    private static final Ecgi WEST = new Ecgi(Plmn.parse("001/01"), 0x101);
    private static final Ecgi EAST = new Ecgi(WEST.plmn(), 0x201);
    private static final X2UeId OLD = new X2UeId(7);
    private static final X2UeId NEW = new X2UeId(8);
    private static final X2apMessage RELEASE = new X2UeContextRelease(OLD, NEW);
    private static final List<IeError> UNKNOWN = List.of(new IeError(REJECT, 999, IeError.Type.NOT_UNDERSTOOD));

    @Test
    void aRejectedRequestGetsItsProceduresFailure() {
        X2Cause cause = ABSTRACT_SYNTAX_ERROR_REJECT;
        CriticalityDiagnostics errors = new CriticalityDiagnostics(null, null, REJECT, UNKNOWN);
        X2HandoverRequest handover = new Samples(1).handoverRequest();
        Map<X2apMessage, X2apMessage> answers = Map.of(
                handover,
                new X2HandoverPreparationFailure(handover.oldId(), cause, errors),
                new X2SetupRequest(GlobalEnbId.macro(WEST.plmn(), 1), List.of(new ServedCell(1, WEST, 1, 300))),
                new X2SetupFailure(cause, errors),
                new X2EnbConfigurationUpdate(List.of(), List.of(), List.of(WEST)),
                new X2EnbConfigurationUpdateFailure(cause, errors),
                new X2CellActivationRequest(List.of(WEST)),
                new X2CellActivationFailure(cause, errors),
                new X2ResourceStatusRequest(1, 2, false, List.of(WEST), null),
                new X2ResourceStatusFailure(1, 2, cause, errors),
                new X2MobilityChangeRequest(WEST, EAST, 2, X2Cause.LOAD_BALANCING),
                new X2MobilityChangeFailure(WEST, EAST, cause, errors));
        answers.forEach((request, failure) ->
                assertThat(with(request, 999, REJECT).report()).isEqualTo(failure));
    }

    @Test
    void aRequestThatLacksWhatItsFailureNeedsGetsAnErrorIndication() {
        Pdu pdu = X2ap.pdu(new Samples(1).handoverRequest());
        X2Decoded decoded =
                X2ap.decode(replacing(pdu, pdu.ies().subList(1, pdu.ies().size())));
        List<IeError> missing = List.of(new IeError(REJECT, IeId.OLD_ENB_UE_X2AP_ID.id(), IeError.Type.MISSING));
        assertThat(decoded.report())
                .isEqualTo(new X2ErrorIndication(
                        null,
                        null,
                        ABSTRACT_SYNTAX_ERROR_REJECT,
                        new CriticalityDiagnostics(0, INITIATING, REJECT, missing)));
    }

    @Test
    void anErrorIndicationNamesTheUe() {
        assertThat(with(RELEASE, 999, REJECT).report())
                .isEqualTo(new X2ErrorIndication(
                        OLD,
                        NEW,
                        ABSTRACT_SYNTAX_ERROR_REJECT,
                        new CriticalityDiagnostics(5, INITIATING, IGNORE, UNKNOWN)));
    }

    @Test
    void anUnknownIeThatIsNotCriticalLeavesTheMessageStanding() {
        assertThat(with(RELEASE, 999, IGNORE).report()).isNull();
        X2Decoded.Understood notified = (X2Decoded.Understood) with(RELEASE, 999, NOTIFY);
        assertThat(notified.message()).isEqualTo(RELEASE);
        assertThat(notified.report()).hasFieldOrPropertyWithValue("cause", ABSTRACT_SYNTAX_ERROR_IGNORE_AND_NOTIFY);
    }

    @Test
    void aRepeatedIeMakesAMessageFalselyConstructed() {
        assertThat(with(RELEASE, IeId.NEW_ENB_UE_X2AP_ID.id(), REJECT).report())
                .hasFieldOrPropertyWithValue("cause", ABSTRACT_SYNTAX_ERROR_FALSELY_CONSTRUCTED_MESSAGE);
    }

    @Test
    void faultyResponsesAndErrorIndicationsGetNoAnswer() {
        for (X2apMessage message : List.of(new X2ResetResponse(), new X2ErrorIndication(OLD, NEW, null))) {
            X2Decoded decoded = with(message, 999, REJECT);
            assertThat(decoded).isInstanceOf(X2Decoded.Faulty.class);
            assertThat(decoded.report()).isNull();
        }
    }

    @Test
    void aProcedureThatWeDoNotModelIsAnsweredByItsCriticality() {
        int code = Procedure.ENDC_X2_SETUP.code();
        assertThat(X2ap.decode(new Pdu(X2ap.DICTIONARY, INITIATING, code, IGNORE, List.of()))
                        .report())
                .isNull();
        assertThat(X2ap.decode(new Pdu(X2ap.DICTIONARY, INITIATING, code, REJECT, List.of()))
                        .report())
                .isEqualTo(new X2ErrorIndication(
                        null,
                        null,
                        ABSTRACT_SYNTAX_ERROR_REJECT,
                        new CriticalityDiagnostics(code, INITIATING, REJECT, List.of())));
    }

    private static X2Decoded with(X2apMessage message, int id, Criticality criticality) {
        Pdu pdu = X2ap.pdu(message);
        List<RawIe> ies = new ArrayList<>(pdu.ies());
        ies.add(new RawIe(id, criticality, Octets.zeros(2)));
        return X2ap.decode(replacing(pdu, ies));
    }

    private static Octets replacing(Pdu pdu, List<RawIe> ies) {
        return new Pdu(X2ap.DICTIONARY, pdu.kind(), pdu.procedureCode(), pdu.criticality(), ies).encode();
    }
}
