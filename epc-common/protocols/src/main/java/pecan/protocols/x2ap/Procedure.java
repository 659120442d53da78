package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;

import java.util.List;
import pecan.protocols.ran.Criticality;
import pecan.protocols.ran.ElementaryProcedure;

/** Every elementary procedure of TS 36.423 V17.4.0, §9.3.3: its code, its criticality and its messages. */
enum Procedure implements ElementaryProcedure {
    HANDOVER_PREPARATION(0, REJECT, "HandoverRequest", "HandoverRequestAcknowledge", "HandoverPreparationFailure"),
    HANDOVER_CANCEL(1, IGNORE, "HandoverCancel"),
    LOAD_INDICATION(2, IGNORE, "LoadInformation"),
    ERROR_INDICATION(3, IGNORE, "ErrorIndication"),
    SN_STATUS_TRANSFER(4, IGNORE, "SNStatusTransfer"),
    UE_CONTEXT_RELEASE(5, IGNORE, "UEContextRelease"),
    X2_SETUP(6, REJECT, "X2SetupRequest", "X2SetupResponse", "X2SetupFailure"),
    RESET(7, REJECT, "ResetRequest", "ResetResponse"),
    ENB_CONFIGURATION_UPDATE(
            8, REJECT, "ENBConfigurationUpdate", "ENBConfigurationUpdateAcknowledge", "ENBConfigurationUpdateFailure"),
    RESOURCE_STATUS_REPORTING_INITIATION(
            9, REJECT, "ResourceStatusRequest", "ResourceStatusResponse", "ResourceStatusFailure"),
    RESOURCE_STATUS_REPORTING(10, IGNORE, "ResourceStatusUpdate"),
    PRIVATE_MESSAGE(11, IGNORE, "PrivateMessage"),
    MOBILITY_SETTINGS_CHANGE(12, REJECT, "MobilityChangeRequest", "MobilityChangeAcknowledge", "MobilityChangeFailure"),
    RLF_INDICATION(13, IGNORE, "RLFIndication"),
    HANDOVER_REPORT(14, IGNORE, "HandoverReport"),
    CELL_ACTIVATION(15, REJECT, "CellActivationRequest", "CellActivationResponse", "CellActivationFailure"),
    X2_RELEASE(16, REJECT, "X2Release"),
    X2AP_MESSAGE_TRANSFER(17, REJECT, "X2APMessageTransfer"),
    X2_REMOVAL(18, REJECT, "X2RemovalRequest", "X2RemovalResponse", "X2RemovalFailure"),
    SENB_ADDITION_PREPARATION(
            19, REJECT, "SeNBAdditionRequest", "SeNBAdditionRequestAcknowledge", "SeNBAdditionRequestReject"),
    SENB_RECONFIGURATION_COMPLETION(20, IGNORE, "SeNBReconfigurationComplete"),
    MENB_INITIATED_SENB_MODIFICATION_PREPARATION(
            21,
            REJECT,
            "SeNBModificationRequest",
            "SeNBModificationRequestAcknowledge",
            "SeNBModificationRequestReject"),
    SENB_INITIATED_SENB_MODIFICATION(
            22, REJECT, "SeNBModificationRequired", "SeNBModificationConfirm", "SeNBModificationRefuse"),
    MENB_INITIATED_SENB_RELEASE(23, IGNORE, "SeNBReleaseRequest"),
    SENB_INITIATED_SENB_RELEASE(24, REJECT, "SeNBReleaseRequired", "SeNBReleaseConfirm"),
    SENB_COUNTER_CHECK(25, REJECT, "SeNBCounterCheckRequest"),
    RETRIEVE_UE_CONTEXT(
            26, REJECT, "RetrieveUEContextRequest", "RetrieveUEContextResponse", "RetrieveUEContextFailure"),
    SGNB_ADDITION_PREPARATION(
            27, REJECT, "SgNBAdditionRequest", "SgNBAdditionRequestAcknowledge", "SgNBAdditionRequestReject"),
    SGNB_RECONFIGURATION_COMPLETION(28, IGNORE, "SgNBReconfigurationComplete"),
    MENB_INITIATED_SGNB_MODIFICATION_PREPARATION(
            29,
            REJECT,
            "SgNBModificationRequest",
            "SgNBModificationRequestAcknowledge",
            "SgNBModificationRequestReject"),
    SGNB_INITIATED_SGNB_MODIFICATION(
            30, REJECT, "SgNBModificationRequired", "SgNBModificationConfirm", "SgNBModificationRefuse"),
    MENB_INITIATED_SGNB_RELEASE(
            31, IGNORE, "SgNBReleaseRequest", "SgNBReleaseRequestAcknowledge", "SgNBReleaseRequestReject"),
    SGNB_INITIATED_SGNB_RELEASE(32, REJECT, "SgNBReleaseRequired", "SgNBReleaseConfirm"),
    SGNB_COUNTER_CHECK(33, REJECT, "SgNBCounterCheckRequest"),
    SGNB_CHANGE(34, REJECT, "SgNBChangeRequired", "SgNBChangeConfirm", "SgNBChangeRefuse"),
    RRC_TRANSFER(35, REJECT, "RRCTransfer"),
    ENDC_X2_SETUP(36, REJECT, "ENDCX2SetupRequest", "ENDCX2SetupResponse", "ENDCX2SetupFailure"),
    ENDC_CONFIGURATION_UPDATE(
            37,
            REJECT,
            "ENDCConfigurationUpdate",
            "ENDCConfigurationUpdateAcknowledge",
            "ENDCConfigurationUpdateFailure"),
    SECONDARY_RAT_DATA_USAGE_REPORT(38, REJECT, "SecondaryRATDataUsageReport"),
    ENDC_CELL_ACTIVATION(
            39, REJECT, "ENDCCellActivationRequest", "ENDCCellActivationResponse", "ENDCCellActivationFailure"),
    ENDC_PARTIAL_RESET(40, REJECT, "ENDCPartialResetRequired", "ENDCPartialResetConfirm"),
    EUTRA_NR_CELL_RESOURCE_COORDINATION(
            41, REJECT, "EUTRANRCellResourceCoordinationRequest", "EUTRANRCellResourceCoordinationResponse"),
    SGNB_ACTIVITY_NOTIFICATION(42, REJECT, "SgNBActivityNotification"),
    ENDC_X2_REMOVAL(43, REJECT, "ENDCX2RemovalRequest", "ENDCX2RemovalResponse", "ENDCX2RemovalFailure"),
    DATA_FORWARDING_ADDRESS_INDICATION(44, IGNORE, "DataForwardingAddressIndication"),
    GNB_STATUS_INDICATION(45, IGNORE, "GNBStatusIndication"),
    DEACTIVATE_TRACE(46, IGNORE, "DeactivateTrace"),
    TRACE_START(47, IGNORE, "TraceStart"),
    ENDC_CONFIGURATION_TRANSFER(48, IGNORE, "ENDCConfigurationTransfer"),
    HANDOVER_SUCCESS(49, IGNORE, "HandoverSuccess"),
    CONDITIONAL_HANDOVER_CANCEL(50, IGNORE, "ConditionalHandoverCancel"),
    EARLY_STATUS_TRANSFER(51, IGNORE, "EarlyStatusTransfer"),
    CELL_TRAFFIC_TRACE(52, IGNORE, "CellTrafficTrace"),
    ENDC_RESOURCE_STATUS_REPORTING(53, IGNORE, "ENDCResourceStatusUpdate"),
    ENDC_RESOURCE_STATUS_REPORTING_INITIATION(
            54, REJECT, "ENDCResourceStatusRequest", "ENDCResourceStatusResponse", "ENDCResourceStatusFailure"),
    F1C_TRAFFIC_TRANSFER(55, IGNORE, "F1CTrafficTransfer"),
    UE_RADIO_CAPABILITY_ID_MAPPING(
            56, REJECT, "UERadioCapabilityIDMappingRequest", "UERadioCapabilityIDMappingResponse"),
    ACCESS_AND_MOBILITY_INDICATION(57, IGNORE, "AccessAndMobilityIndication"),
    CPC_CANCEL(59, IGNORE, "CPC-cancel");

    private final int code;
    private final Criticality criticality;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> messages;

    Procedure(int code, Criticality criticality, String... messages) {
        this.code = code;
        this.criticality = criticality;
        this.messages = List.of(messages);
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public Criticality criticality() {
        return criticality;
    }

    @Override
    public List<String> messages() {
        return messages;
    }
}
