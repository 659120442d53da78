package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;

import java.util.List;
import pecan.protocols.ran.Criticality;
import pecan.protocols.ran.ElementaryProcedure;

/** Every elementary procedure of TS 36.413 V17.4.0, §9.3.2: its code, its criticality and its messages. */
enum Procedure implements ElementaryProcedure {
    HANDOVER_PREPARATION(0, REJECT, "HandoverRequired", "HandoverCommand", "HandoverPreparationFailure"),
    HANDOVER_RESOURCE_ALLOCATION(1, REJECT, "HandoverRequest", "HandoverRequestAcknowledge", "HandoverFailure"),
    HANDOVER_NOTIFICATION(2, IGNORE, "HandoverNotify"),
    PATH_SWITCH_REQUEST(3, REJECT, "PathSwitchRequest", "PathSwitchRequestAcknowledge", "PathSwitchRequestFailure"),
    HANDOVER_CANCEL(4, REJECT, "HandoverCancel", "HandoverCancelAcknowledge"),
    E_RAB_SETUP(5, REJECT, "E-RABSetupRequest", "E-RABSetupResponse"),
    E_RAB_MODIFY(6, REJECT, "E-RABModifyRequest", "E-RABModifyResponse"),
    E_RAB_RELEASE(7, REJECT, "E-RABReleaseCommand", "E-RABReleaseResponse"),
    E_RAB_RELEASE_INDICATION(8, IGNORE, "E-RABReleaseIndication"),
    INITIAL_CONTEXT_SETUP(
            9, REJECT, "InitialContextSetupRequest", "InitialContextSetupResponse", "InitialContextSetupFailure"),
    PAGING(10, IGNORE, "Paging"),
    DOWNLINK_NAS_TRANSPORT(11, IGNORE, "DownlinkNASTransport"),
    INITIAL_UE_MESSAGE(12, IGNORE, "InitialUEMessage"),
    UPLINK_NAS_TRANSPORT(13, IGNORE, "UplinkNASTransport"),
    RESET(14, REJECT, "Reset", "ResetAcknowledge"),
    ERROR_INDICATION(15, IGNORE, "ErrorIndication"),
    NAS_NON_DELIVERY_INDICATION(16, IGNORE, "NASNonDeliveryIndication"),
    S1_SETUP(17, REJECT, "S1SetupRequest", "S1SetupResponse", "S1SetupFailure"),
    UE_CONTEXT_RELEASE_REQUEST(18, IGNORE, "UEContextReleaseRequest"),
    DOWNLINK_S1_CDMA2000_TUNNELLING(19, IGNORE, "DownlinkS1cdma2000tunnelling"),
    UPLINK_S1_CDMA2000_TUNNELLING(20, IGNORE, "UplinkS1cdma2000tunnelling"),
    UE_CONTEXT_MODIFICATION(
            21,
            REJECT,
            "UEContextModificationRequest",
            "UEContextModificationResponse",
            "UEContextModificationFailure"),
    UE_CAPABILITY_INFO_INDICATION(22, IGNORE, "UECapabilityInfoIndication"),
    UE_CONTEXT_RELEASE(23, REJECT, "UEContextReleaseCommand", "UEContextReleaseComplete"),
    ENB_STATUS_TRANSFER(24, IGNORE, "ENBStatusTransfer"),
    MME_STATUS_TRANSFER(25, IGNORE, "MMEStatusTransfer"),
    DEACTIVATE_TRACE(26, IGNORE, "DeactivateTrace"),
    TRACE_START(27, IGNORE, "TraceStart"),
    TRACE_FAILURE_INDICATION(28, IGNORE, "TraceFailureIndication"),
    ENB_CONFIGURATION_UPDATE(
            29, REJECT, "ENBConfigurationUpdate", "ENBConfigurationUpdateAcknowledge", "ENBConfigurationUpdateFailure"),
    MME_CONFIGURATION_UPDATE(
            30, REJECT, "MMEConfigurationUpdate", "MMEConfigurationUpdateAcknowledge", "MMEConfigurationUpdateFailure"),
    LOCATION_REPORTING_CONTROL(31, IGNORE, "LocationReportingControl"),
    LOCATION_REPORTING_FAILURE_INDICATION(32, IGNORE, "LocationReportingFailureIndication"),
    LOCATION_REPORT(33, IGNORE, "LocationReport"),
    OVERLOAD_START(34, IGNORE, "OverloadStart"),
    OVERLOAD_STOP(35, REJECT, "OverloadStop"),
    WRITE_REPLACE_WARNING(36, REJECT, "WriteReplaceWarningRequest", "WriteReplaceWarningResponse"),
    ENB_DIRECT_INFORMATION_TRANSFER(37, IGNORE, "ENBDirectInformationTransfer"),
    MME_DIRECT_INFORMATION_TRANSFER(38, IGNORE, "MMEDirectInformationTransfer"),
    PRIVATE_MESSAGE(39, IGNORE, "PrivateMessage"),
    ENB_CONFIGURATION_TRANSFER(40, IGNORE, "ENBConfigurationTransfer"),
    MME_CONFIGURATION_TRANSFER(41, IGNORE, "MMEConfigurationTransfer"),
    CELL_TRAFFIC_TRACE(42, IGNORE, "CellTrafficTrace"),
    KILL(43, REJECT, "KillRequest", "KillResponse"),
    DOWNLINK_UE_ASSOCIATED_LPPA_TRANSPORT(44, IGNORE, "DownlinkUEAssociatedLPPaTransport"),
    UPLINK_UE_ASSOCIATED_LPPA_TRANSPORT(45, IGNORE, "UplinkUEAssociatedLPPaTransport"),
    DOWNLINK_NON_UE_ASSOCIATED_LPPA_TRANSPORT(46, IGNORE, "DownlinkNonUEAssociatedLPPaTransport"),
    UPLINK_NON_UE_ASSOCIATED_LPPA_TRANSPORT(47, IGNORE, "UplinkNonUEAssociatedLPPaTransport"),
    UE_RADIO_CAPABILITY_MATCH(48, REJECT, "UERadioCapabilityMatchRequest", "UERadioCapabilityMatchResponse"),
    PWS_RESTART_INDICATION(49, IGNORE, "PWSRestartIndication"),
    E_RAB_MODIFICATION_INDICATION(50, REJECT, "E-RABModificationIndication", "E-RABModificationConfirm"),
    PWS_FAILURE_INDICATION(51, IGNORE, "PWSFailureIndication"),
    REROUTE_NAS_REQUEST(52, REJECT, "RerouteNASRequest"),
    UE_CONTEXT_MODIFICATION_INDICATION(53, REJECT, "UEContextModificationIndication", "UEContextModificationConfirm"),
    CONNECTION_ESTABLISHMENT_INDICATION(54, REJECT, "ConnectionEstablishmentIndication"),
    UE_CONTEXT_SUSPEND(55, REJECT, "UEContextSuspendRequest", "UEContextSuspendResponse"),
    UE_CONTEXT_RESUME(56, REJECT, "UEContextResumeRequest", "UEContextResumeResponse", "UEContextResumeFailure"),
    NAS_DELIVERY_INDICATION(57, IGNORE, "NASDeliveryIndication"),
    RETRIEVE_UE_INFORMATION(58, REJECT, "RetrieveUEInformation"),
    UE_INFORMATION_TRANSFER(59, REJECT, "UEInformationTransfer"),
    ENB_CP_RELOCATION_INDICATION(60, REJECT, "ENBCPRelocationIndication"),
    MME_CP_RELOCATION_INDICATION(61, REJECT, "MMECPRelocationIndication"),
    SECONDARY_RAT_DATA_USAGE_REPORT(62, IGNORE, "SecondaryRATDataUsageReport"),
    UE_RADIO_CAPABILITY_ID_MAPPING(
            63, REJECT, "UERadioCapabilityIDMappingRequest", "UERadioCapabilityIDMappingResponse"),
    HANDOVER_SUCCESS(64, IGNORE, "HandoverSuccess"),
    ENB_EARLY_STATUS_TRANSFER(65, REJECT, "ENBEarlyStatusTransfer"),
    MME_EARLY_STATUS_TRANSFER(66, IGNORE, "MMEEarlyStatusTransfer");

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
