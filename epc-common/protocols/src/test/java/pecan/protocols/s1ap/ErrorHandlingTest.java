package pecan.protocols.s1ap;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.NOTIFY;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.IeError.Type.MISSING;
import static pecan.protocols.ran.IeError.Type.NOT_UNDERSTOOD;
import static pecan.protocols.ran.Kind.INITIATING;
import static pecan.protocols.s1ap.Cause.ABSTRACT_SYNTAX_ERROR_FALSELY_CONSTRUCTED_MESSAGE;
import static pecan.protocols.s1ap.Cause.ABSTRACT_SYNTAX_ERROR_IGNORE_AND_NOTIFY;
import static pecan.protocols.s1ap.Cause.ABSTRACT_SYNTAX_ERROR_REJECT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.Criticality;
import pecan.protocols.ran.CriticalityDiagnostics;
import pecan.protocols.ran.IeError;
import pecan.protocols.ran.Kind;
import pecan.protocols.ran.Pdu;
import pecan.protocols.ran.RawIe;

/** TS 36.413 §10. */
class ErrorHandlingTest {
    private static final Plmn HOME = Plmn.parse("001/01");
    private static final MmeUeId MME = new MmeUeId(7);
    private static final EnbUeId ENB = new EnbUeId(8);
    private static final S1apMessage DOWNLINK = new DownlinkNasTransport(MME, ENB, Samples.NAS);
    private static final S1apMessage RELEASE = new UeContextReleaseRequest(MME, ENB, Cause.USER_INACTIVITY);
    private static final S1apMessage SETUP =
            new S1SetupRequest(GlobalEnbId.macro(HOME, 1), null, List.of(new Tai(HOME, 1)), PagingDrx.V64);

    @Test
    void anUnknownIeWithCriticalityIgnoreIsPassedOver() {
        assertUnderstood(with(DOWNLINK, ie(999, IGNORE, "00")), DOWNLINK);
    }

    @Test
    void anUnknownIeWithCriticalityNotifyIsReportedAndTheMessageStands() {
        Decoded.Understood decoded = (Decoded.Understood) with(DOWNLINK, ie(999, NOTIFY, "00"));
        assertThat(decoded.message()).isEqualTo(DOWNLINK);
        assertThat(decoded.report())
                .isEqualTo(new ErrorIndication(
                        MME,
                        ENB,
                        ABSTRACT_SYNTAX_ERROR_IGNORE_AND_NOTIFY,
                        downlinkErrors(new IeError(NOTIFY, 999, NOT_UNDERSTOOD))));
    }

    @Test
    void anUnknownIeWithCriticalityRejectRejectsTheMessage() {
        Decoded decoded = with(DOWNLINK, ie(999, REJECT, "00"));
        assertThat(decoded).isInstanceOf(Decoded.Faulty.class);
        assertThat(decoded.report())
                .isEqualTo(new ErrorIndication(
                        MME,
                        ENB,
                        ABSTRACT_SYNTAX_ERROR_REJECT,
                        downlinkErrors(new IeError(REJECT, 999, NOT_UNDERSTOOD))));
    }

    @Test
    void aDefinedIeThatWeDoNotUseIsComprehended() {
        assertUnderstood(with(SETUP, ie(IeId.CSG_ID_LIST.id(), REJECT, "000000000020")), SETUP);
        assertUnderstood(with(RELEASE, ie(IeId.GW_CONTEXT_RELEASE_INDICATION.id(), REJECT, "00")), RELEASE);
    }

    @Test
    void anExtensionWithinAnIeIsJudgedByItsOwnCriticality() {
        String area = "00" + "400040" + "00f110" + "0000";
        assertUnderstood(replacing(SETUP, ie(IeId.SUPPORTED_TAS.id(), REJECT, area + "00e8" + "00" + "0100")), SETUP);
        assertUnderstood(replacing(SETUP, ie(IeId.SUPPORTED_TAS.id(), REJECT, area + "03e7" + "40" + "0100")), SETUP);
        Decoded.Faulty faulty =
                (Decoded.Faulty) replacing(SETUP, ie(IeId.SUPPORTED_TAS.id(), REJECT, area + "03e7" + "00" + "0100"));
        assertThat(faulty.diagnostics().ies()).containsExactly(new IeError(REJECT, 999, NOT_UNDERSTOOD));
    }

    @Test
    void aMissingIeIsReportedWithTheIdsThatAreThere() {
        Decoded.Faulty faulty = (Decoded.Faulty) without(DOWNLINK, IeId.ENB_UE_S1AP_ID);
        assertThat(faulty.reason()).isEqualTo("eNB-UE-S1AP-ID is missing");
        assertThat(faulty.ueIds()).isEqualTo(new UeIds(MME, null));
        assertThat(faulty.diagnostics()).isEqualTo(downlinkErrors(new IeError(REJECT, 8, MISSING)));
    }

    @Test
    void aProcedureWithAFailureMessageIsRejectedWithThat() {
        assertThat(without(SETUP, IeId.GLOBAL_ENB_ID).report())
                .isEqualTo(new S1SetupFailure(
                        ABSTRACT_SYNTAX_ERROR_REJECT,
                        null,
                        new CriticalityDiagnostics(null, null, REJECT, List.of(new IeError(REJECT, 59, MISSING)))));
    }

    @Test
    void aFaultyContextSetupFailsIfItsUeIsKnown() {
        S1apMessage request = new Samples(1).one(InitialContextSetupRequest.class);
        assertThat(without(request, IeId.SECURITY_KEY).report()).isInstanceOf(InitialContextSetupFailure.class);
        assertThat(without(request, IeId.ENB_UE_S1AP_ID).report()).isInstanceOf(ErrorIndication.class);
    }

    @Test
    void aHandoverOutOfLteFailsItsPreparation() {
        HandoverRequired required = new Samples(1).one(HandoverRequired.class);
        String lai = "00f110" + "0001";
        List<RawIe> elsewhere = List.of(
                ie(IeId.HANDOVER_TYPE.id(), REJECT, "10"), // To UTRAN.
                ie(IeId.HANDOVER_TYPE.id(), REJECT, "80"), // To 5GS.
                ie(IeId.HANDOVER_TYPE.id(), REJECT, "89"), // Of a later release.
                ie(IeId.TARGET_ID.id(), REJECT, "20" + lai + "0001"), // An RNC.
                ie(IeId.TARGET_ID.id(), REJECT, "40" + lai + "0001"), // A GERAN cell.
                ie(IeId.TARGET_ID.id(), REJECT, "80" + "0f" + "0000f110" + "00000004" + "0000f110000001"), // A gNB.
                ie(IeId.TARGET_ID.id(), REJECT, "85" + "0100")); // Of a later release.
        for (RawIe ie : elsewhere) {
            assertThat(replacing(required, ie).report())
                    .as("%s", ie.value())
                    .isEqualTo(new HandoverPreparationFailure(
                            required.mmeUeId(), required.enbUeId(), ABSTRACT_SYNTAX_ERROR_REJECT));
        }
        assertThat(without(required, IeId.HANDOVER_TYPE).report()).isInstanceOf(HandoverPreparationFailure.class);
        assertThat(without(required, IeId.MME_UE_S1AP_ID).report()).isInstanceOf(ErrorIndication.class);
    }

    @Test
    void everyFaultyRequestGetsItsOwnFailureOrElseAnErrorIndication() {
        for (S1apMessage message : new Samples(1).oneOfEach()) {
            Pdu pdu = S1ap.pdu(message);
            if (pdu.kind() == INITIATING && !(message instanceof ErrorIndication)) {
                String failure = S1ap.DICTIONARY.procedure(pdu.procedureCode()).messageName(Kind.UNSUCCESSFUL);
                S1apMessage report = with(message, ie(999, REJECT, "00")).report();
                assertThat(report.name()).isEqualTo(requireNonNullElse(failure, "ErrorIndication"));
                assertThat(UeIds.in(S1ap.pdu(report))).isEqualTo(UeIds.in(pdu));
            }
        }
    }

    @Test
    void aFaultyPathSwitchFailsUnderItsSourceMmeId() {
        PathSwitchRequest request = new Samples(1).one(PathSwitchRequest.class);
        assertThat(without(request, IeId.E_RAB_TO_BE_SWITCHED_DL_LIST).report())
                .isEqualTo(new PathSwitchRequestFailure(
                        request.sourceMmeUeId(), request.enbUeId(), ABSTRACT_SYNTAX_ERROR_REJECT));
    }

    @Test
    void pagingByImsiOrForACircuitSwitchedCallIsNotActedOn() {
        Paging paging = new Samples(1).one(Paging.class);
        assertThat(((Decoded.Faulty) replacing(paging, ie(IeId.UE_PAGING_ID.id(), IGNORE, "68" + "00010100000000f1")))
                        .reason())
                .isEqualTo("UEPagingID: paging by IMSI is not supported");
        assertThat(((Decoded.Faulty) replacing(paging, ie(IeId.CN_DOMAIN.id(), IGNORE, "80"))).reason())
                .isEqualTo("CNDomain: CS is not supported");
    }

    @Test
    void aMissingOrLaterCauseDoesNotStopAProcedure() {
        assertUnderstood(without(RELEASE, IeId.CAUSE), new UeContextReleaseRequest(MME, ENB, Cause.MISC_UNSPECIFIED));
        assertUnderstood(
                replacing(RELEASE, ie(IeId.CAUSE.id(), IGNORE, "0bf0")),
                new UeContextReleaseRequest(MME, ENB, Cause.RADIO_NETWORK_UNSPECIFIED));
    }

    @Test
    void aValueOutsideItsLogicalRangeIsNotComprehended() {
        Decoded.Faulty faulty =
                (Decoded.Faulty) replacing(SETUP, ie(IeId.GLOBAL_ENB_ID.id(), REJECT, "00aaf11000000010"));
        assertThat(faulty.reason()).isEqualTo("Global-ENB-ID: expected an MCC of 3 digits");
    }

    @Test
    void aRepeatedIeMakesTheMessageFalselyConstructed() {
        Decoded.Faulty faulty = (Decoded.Faulty) with(DOWNLINK, Ies.NAS_PDU.encode(REJECT, Samples.NAS));
        assertThat(faulty.cause()).isEqualTo(ABSTRACT_SYNTAX_ERROR_FALSELY_CONSTRUCTED_MESSAGE);
    }

    @Test
    void aPartialResetThatNamesNoConnectionIsNotAWholeOne() {
        S1apMessage reset = new Reset(Cause.OM_INTERVENTION, List.of());
        assertThat(replacing(reset, ie(IeId.RESET_TYPE.id(), REJECT, "4000" + "03e7400100")))
                .isInstanceOf(Decoded.Faulty.class);
    }

    @Test
    void faultyResponsesAndErrorIndicationsAreNotAnswered() {
        assertThat(with(new UeContextReleaseComplete(MME, ENB), ie(999, REJECT, "00"))
                        .report())
                .isNull();
        assertThat(with(new ErrorIndication(Cause.SEMANTIC_ERROR), ie(999, REJECT, "00"))
                        .report())
                .isNull();
    }

    @Test
    void moreErrorsThanDiagnosticsHoldAreCutShort() {
        Decoded decoded =
                changed(DOWNLINK, ies -> IntStream.range(1000, 1300).forEach(id -> ies.add(ie(id, REJECT, "00"))));
        assertThat(((Decoded.Faulty) decoded).diagnostics().ies()).hasSize(256);
        assertThat(S1ap.decode(S1ap.encode(decoded.report()))).isInstanceOf(Decoded.Understood.class);
    }

    @Test
    void anUnknownProcedureIsAnsweredByItsCriticality() {
        assertThat(S1ap.decode(new Pdu(S1ap.DICTIONARY, INITIATING, 200, IGNORE, List.of()))
                        .report())
                .isNull();
        assertThat(S1ap.decode(new Pdu(S1ap.DICTIONARY, INITIATING, 200, REJECT, List.of()))
                        .report())
                .isEqualTo(new ErrorIndication(
                        null,
                        null,
                        ABSTRACT_SYNTAX_ERROR_REJECT,
                        new CriticalityDiagnostics(200, INITIATING, REJECT, List.of())));
    }

    @Test
    void aTransferSyntaxErrorNamesItsIe() {
        assertThatThrownBy(() -> replacing(DOWNLINK, ie(IeId.NAS_PDU.id(), REJECT, "05ff")))
                .isInstanceOf(MalformedException.class)
                .hasMessageStartingWith("NAS-PDU: cut short");
    }

    private static void assertUnderstood(Decoded decoded, S1apMessage message) {
        assertThat(decoded).isEqualTo(new Decoded.Understood(decoded.pdu(), message, List.of()));
    }

    private static CriticalityDiagnostics downlinkErrors(IeError error) {
        return new CriticalityDiagnostics(11, INITIATING, IGNORE, List.of(error));
    }

    private static RawIe ie(int id, Criticality criticality, String hex) {
        return new RawIe(id, criticality, Octets.parse(hex));
    }

    private static Decoded with(S1apMessage message, RawIe extra) {
        return changed(message, ies -> ies.add(extra));
    }

    private static Decoded without(S1apMessage message, IeId id) {
        return changed(message, ies -> ies.removeIf(ie -> ie.id() == id.id()));
    }

    private static Decoded replacing(S1apMessage message, RawIe other) {
        return changed(message, ies -> ies.replaceAll(ie -> ie.id() == other.id() ? other : ie));
    }

    private static Decoded changed(S1apMessage message, Consumer<List<RawIe>> change) {
        Pdu pdu = S1ap.pdu(message);
        List<RawIe> ies = new ArrayList<>(pdu.ies());
        change.accept(ies);
        return S1ap.decode(new Pdu(S1ap.DICTIONARY, pdu.kind(), pdu.procedureCode(), pdu.criticality(), ies).encode());
    }
}
