package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.ErabIes.E_RAB_TO_BE_MODIFIED_LIST_BEARER_MOD_REQ;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.UE_AGGREGATE_MAXIMUM_BITRATE;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.qos.BitRates;
import pecan.protocols.ran.Layout;

/** The MME changes the QoS of some of a UE's bearers, TS 36.413 §9.1.3.3. */
public record ErabModifyRequest(
        MmeUeId mmeUeId, EnbUeId enbUeId, @Nullable BitRates ueAmbr, List<ErabToModify> erabs) implements UeAssociated {
    static final Layout<ErabModifyRequest> LAYOUT = layout(
                    ErabModifyRequest.class,
                    mandatory(MME_UE_S1AP_ID, REJECT),
                    mandatory(ENB_UE_S1AP_ID, REJECT),
                    optional(UE_AGGREGATE_MAXIMUM_BITRATE, REJECT),
                    mandatory(E_RAB_TO_BE_MODIFIED_LIST_BEARER_MOD_REQ, REJECT))
            .unused(IeId.SECONDARY_RAT_DATA_USAGE_REQUEST);
}
