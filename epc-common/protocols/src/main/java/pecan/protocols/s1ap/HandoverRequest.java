package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.fixed;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.ErabIes.E_RAB_TO_BE_SETUP_LIST_HO_REQ;
import static pecan.protocols.s1ap.Ies.CAUSE;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.UE_AGGREGATE_MAXIMUM_BITRATE;
import static pecan.protocols.s1ap.Ies.UE_SECURITY_CAPABILITIES;
import static pecan.protocols.s1ap.MobilityIes.HANDOVER_TYPE;
import static pecan.protocols.s1ap.MobilityIes.HandoverType.INTRA_LTE;
import static pecan.protocols.s1ap.MobilityIes.SECURITY_CONTEXT;
import static pecan.protocols.s1ap.MobilityIes.SOURCE_TO_TARGET_TRANSPARENT_CONTAINER;

import java.util.List;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRates;
import pecan.protocols.ran.Layout;
import pecan.protocols.ran.SecurityCapabilities;
import pecan.protocols.security.NextHop;

/**
 * The MME asks the target eNB to admit a UE. The container holds a {@link SourceToTarget}, and the bearers carry no NAS
 * message. TS 36.413 §9.1.5.4.
 */
public record HandoverRequest(
        MmeUeId mmeUeId,
        Cause cause,
        BitRates ueAmbr,
        List<ErabToSetUp> erabs,
        Octets container,
        SecurityCapabilities securityCapabilities,
        NextHop nextHop)
        implements S1apMessage {
    static final Layout<HandoverRequest> LAYOUT = layout(
                    HandoverRequest.class,
                    mandatory(MME_UE_S1AP_ID, REJECT),
                    fixed(HANDOVER_TYPE, REJECT, INTRA_LTE),
                    mandatory(CAUSE, IGNORE).orElse(Cause.MISC_UNSPECIFIED),
                    mandatory(UE_AGGREGATE_MAXIMUM_BITRATE, REJECT),
                    mandatory(E_RAB_TO_BE_SETUP_LIST_HO_REQ, REJECT),
                    mandatory(SOURCE_TO_TARGET_TRANSPARENT_CONTAINER, REJECT),
                    mandatory(UE_SECURITY_CAPABILITIES, REJECT),
                    mandatory(SECURITY_CONTEXT, REJECT))
            .unused(
                    IeId.HANDOVER_RESTRICTION_LIST,
                    IeId.TRACE_ACTIVATION,
                    IeId.REQUEST_TYPE,
                    IeId.SRVCC_OPERATION_POSSIBLE,
                    IeId.NAS_SECURITY_PARAMETERS_TO_E_UTRAN,
                    IeId.CSG_ID,
                    IeId.CSG_MEMBERSHIP_STATUS,
                    IeId.GUMMEI_ID,
                    IeId.MME_UE_S1AP_ID_2,
                    IeId.MANAGEMENT_BASED_MDT_ALLOWED,
                    IeId.MANAGEMENT_BASED_MDT_PLMN_LIST,
                    IeId.MASKED_IMEISV,
                    IeId.EXPECTED_UE_BEHAVIOUR,
                    IeId.PROSE_AUTHORIZED,
                    IeId.UE_USER_PLANE_CIOT_SUPPORT_INDICATOR,
                    IeId.V2X_SERVICES_AUTHORIZED,
                    IeId.UE_SIDELINK_AGGREGATE_MAXIMUM_BITRATE,
                    IeId.ENHANCED_COVERAGE_RESTRICTED,
                    IeId.NR_UE_SECURITY_CAPABILITIES,
                    IeId.CE_MODE_B_RESTRICTED,
                    IeId.AERIAL_UE_SUBSCRIPTION_INFORMATION,
                    IeId.PENDING_DATA_INDICATION,
                    IeId.SUBSCRIPTION_BASED_UE_DIFFERENTIATION_INFO,
                    IeId.ADDITIONAL_RRM_PRIORITY_INDEX,
                    IeId.IAB_AUTHORIZED,
                    IeId.NR_V2X_SERVICES_AUTHORIZED,
                    IeId.NR_UE_SIDELINK_AGGREGATE_MAXIMUM_BITRATE,
                    IeId.PC5_QOS_PARAMETERS,
                    IeId.UE_RADIO_CAPABILITY_ID);
}
