package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.EUTRAN_CGI;
import static pecan.protocols.s1ap.Ies.GUMMEI_ID;
import static pecan.protocols.s1ap.Ies.NAS_PDU;
import static pecan.protocols.s1ap.Ies.RRC_ESTABLISHMENT_CAUSE;
import static pecan.protocols.s1ap.Ies.S_TMSI;
import static pecan.protocols.s1ap.Ies.TAI;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.Gummei;
import pecan.protocols.identity.STmsi;
import pecan.protocols.identity.Tai;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.EstablishmentCause;
import pecan.protocols.ran.Layout;

/** A UE's first NAS message, which opens its S1 connection. TS 36.413 §9.1.7.1. */
public record InitialUeMessage(
        EnbUeId enbUeId,
        Octets nas,
        Tai tai,
        Ecgi cell,
        EstablishmentCause cause,
        @Nullable STmsi sTmsi,
        @Nullable Gummei gummei)
        implements S1apMessage {
    static final Layout<InitialUeMessage> LAYOUT = layout(
                    InitialUeMessage.class,
                    mandatory(ENB_UE_S1AP_ID, REJECT),
                    mandatory(NAS_PDU, REJECT),
                    mandatory(TAI, REJECT),
                    mandatory(EUTRAN_CGI, IGNORE),
                    mandatory(RRC_ESTABLISHMENT_CAUSE, IGNORE).orElse(EstablishmentCause.MO_SIGNALLING),
                    optional(S_TMSI, REJECT),
                    optional(GUMMEI_ID, REJECT))
            .unused(
                    IeId.CSG_ID,
                    IeId.CELL_ACCESS_MODE,
                    IeId.GW_TRANSPORT_LAYER_ADDRESS,
                    IeId.RELAY_NODE_INDICATOR,
                    IeId.GUMMEI_TYPE,
                    IeId.TUNNEL_INFORMATION_FOR_BBF,
                    IeId.SIPTO_L_GW_TRANSPORT_LAYER_ADDRESS,
                    IeId.LHN_ID,
                    IeId.MME_GROUP_ID,
                    IeId.UE_USAGE_TYPE,
                    IeId.CE_MODE_B_SUPPORT_INDICATOR,
                    IeId.DCN_ID,
                    IeId.COVERAGE_LEVEL,
                    IeId.UE_APPLICATION_LAYER_MEASUREMENT_CAPABILITY,
                    IeId.EDT_SESSION,
                    IeId.IAB_NODE_INDICATION,
                    IeId.LTE_NTN_TAI_INFORMATION);
}
