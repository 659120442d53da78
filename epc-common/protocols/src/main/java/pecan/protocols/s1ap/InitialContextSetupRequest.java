package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.ErabIes.E_RAB_TO_BE_SETUP_LIST_CTXT_SU_REQ;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.SECURITY_KEY;
import static pecan.protocols.s1ap.Ies.UE_AGGREGATE_MAXIMUM_BITRATE;
import static pecan.protocols.s1ap.Ies.UE_RADIO_CAPABILITY;
import static pecan.protocols.s1ap.Ies.UE_SECURITY_CAPABILITIES;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRates;
import pecan.protocols.ran.Layout;
import pecan.protocols.ran.SecurityCapabilities;
import pecan.protocols.security.Key;

/** The MME gives the eNB a UE's bearers and its KeNB, TS 36.413 §9.1.4.1. */
public record InitialContextSetupRequest(
        MmeUeId mmeUeId,
        EnbUeId enbUeId,
        BitRates ueAmbr,
        List<ErabToSetUp> erabs,
        SecurityCapabilities securityCapabilities,
        Key key,
        @Nullable Octets radioCapability)
        implements UeAssociated {
    static final Layout<InitialContextSetupRequest> LAYOUT = layout(
                    InitialContextSetupRequest.class,
                    mandatory(MME_UE_S1AP_ID, REJECT),
                    mandatory(ENB_UE_S1AP_ID, REJECT),
                    mandatory(UE_AGGREGATE_MAXIMUM_BITRATE, REJECT),
                    mandatory(E_RAB_TO_BE_SETUP_LIST_CTXT_SU_REQ, REJECT),
                    mandatory(UE_SECURITY_CAPABILITIES, REJECT),
                    mandatory(SECURITY_KEY, REJECT),
                    optional(UE_RADIO_CAPABILITY, IGNORE))
            .unused(
                    IeId.TRACE_ACTIVATION,
                    IeId.HANDOVER_RESTRICTION_LIST,
                    IeId.SUBSCRIBER_PROFILE_ID_FOR_RFP,
                    IeId.CS_FALLBACK_INDICATOR,
                    IeId.SRVCC_OPERATION_POSSIBLE,
                    IeId.CSG_MEMBERSHIP_STATUS,
                    IeId.REGISTERED_LAI,
                    IeId.GUMMEI_ID,
                    IeId.MME_UE_S1AP_ID_2,
                    IeId.MANAGEMENT_BASED_MDT_ALLOWED,
                    IeId.MANAGEMENT_BASED_MDT_PLMN_LIST,
                    IeId.ADDITIONAL_CS_FALLBACK_INDICATOR,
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
