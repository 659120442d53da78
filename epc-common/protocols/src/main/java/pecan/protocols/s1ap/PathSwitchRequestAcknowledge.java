package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.ErabIes.E_RAB_TO_BE_RELEASED_LIST;
import static pecan.protocols.s1ap.ErabIes.E_RAB_TO_BE_SWITCHED_UL_LIST;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.UE_AGGREGATE_MAXIMUM_BITRATE;
import static pecan.protocols.s1ap.Ies.UE_SECURITY_CAPABILITIES;
import static pecan.protocols.s1ap.MobilityIes.SECURITY_CONTEXT;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.qos.BitRates;
import pecan.protocols.ran.Layout;
import pecan.protocols.ran.SecurityCapabilities;
import pecan.protocols.security.NextHop;

/** The downlink has moved. Bearers are listed as switched only if their uplink moves too. TS 36.413 §9.1.5.9. */
public record PathSwitchRequestAcknowledge(
        MmeUeId mmeUeId,
        EnbUeId enbUeId,
        @Nullable BitRates ueAmbr,
        List<ErabUplink> switched,
        List<ErabCause> toRelease,
        NextHop nextHop,
        @Nullable SecurityCapabilities securityCapabilities)
        implements UeAssociated {
    static final Layout<PathSwitchRequestAcknowledge> LAYOUT = layout(
                    PathSwitchRequestAcknowledge.class,
                    mandatory(MME_UE_S1AP_ID, IGNORE),
                    mandatory(ENB_UE_S1AP_ID, IGNORE),
                    optional(UE_AGGREGATE_MAXIMUM_BITRATE, IGNORE),
                    optional(E_RAB_TO_BE_SWITCHED_UL_LIST, IGNORE).orElse(List.of()),
                    optional(E_RAB_TO_BE_RELEASED_LIST, IGNORE).orElse(List.of()),
                    mandatory(SECURITY_CONTEXT, REJECT),
                    optional(UE_SECURITY_CAPABILITIES, IGNORE))
            .unused(
                    IeId.CRITICALITY_DIAGNOSTICS,
                    IeId.MME_UE_S1AP_ID_2,
                    IeId.CSG_MEMBERSHIP_STATUS,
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
                    IeId.HANDOVER_RESTRICTION_LIST,
                    IeId.ADDITIONAL_RRM_PRIORITY_INDEX,
                    IeId.NR_V2X_SERVICES_AUTHORIZED,
                    IeId.NR_UE_SIDELINK_AGGREGATE_MAXIMUM_BITRATE,
                    IeId.PC5_QOS_PARAMETERS,
                    IeId.UE_RADIO_CAPABILITY_ID,
                    IeId.E_RAB_TO_BE_UPDATED_LIST);
}
