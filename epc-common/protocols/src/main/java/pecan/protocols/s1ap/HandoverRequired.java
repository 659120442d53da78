package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.fixed;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.CAUSE;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;
import static pecan.protocols.s1ap.MobilityIes.DIRECT_FORWARDING_PATH_AVAILABILITY;
import static pecan.protocols.s1ap.MobilityIes.HANDOVER_TYPE;
import static pecan.protocols.s1ap.MobilityIes.HandoverType.INTRA_LTE;
import static pecan.protocols.s1ap.MobilityIes.SOURCE_TO_TARGET_TRANSPARENT_CONTAINER;
import static pecan.protocols.s1ap.MobilityIes.TARGET_ID;

import pecan.protocols.octets.Octets;
import pecan.protocols.ran.Layout;

/** The source eNB asks for a handover within LTE. The container holds a {@link SourceToTarget}. TS 36.413 §9.1.5.1. */
public record HandoverRequired(
        MmeUeId mmeUeId,
        EnbUeId enbUeId,
        Cause cause,
        HandoverTarget target,
        boolean directForwarding,
        Octets container)
        implements UeAssociated {
    static final Layout<HandoverRequired> LAYOUT = layout(
                    HandoverRequired.class,
                    mandatory(MME_UE_S1AP_ID, REJECT),
                    mandatory(ENB_UE_S1AP_ID, REJECT),
                    fixed(HANDOVER_TYPE, REJECT, INTRA_LTE),
                    mandatory(CAUSE, IGNORE).orElse(Cause.MISC_UNSPECIFIED),
                    mandatory(TARGET_ID, REJECT),
                    optional(DIRECT_FORWARDING_PATH_AVAILABILITY, IGNORE).orElse(false),
                    mandatory(SOURCE_TO_TARGET_TRANSPARENT_CONTAINER, REJECT))
            .unused(
                    IeId.SRVCC_HO_INDICATION,
                    IeId.SOURCE_TO_TARGET_TRANSPARENT_CONTAINER_SECONDARY,
                    IeId.MS_CLASSMARK2,
                    IeId.MS_CLASSMARK3,
                    IeId.CSG_ID,
                    IeId.CELL_ACCESS_MODE,
                    IeId.PS_SERVICE_NOT_AVAILABLE);
}
