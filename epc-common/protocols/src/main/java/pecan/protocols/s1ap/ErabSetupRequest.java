package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.ErabIes.E_RAB_TO_BE_SETUP_LIST_BEARER_SU_REQ;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.UE_AGGREGATE_MAXIMUM_BITRATE;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.qos.BitRates;
import pecan.protocols.ran.Layout;

/** The MME adds bearers to a connected UE, each with its NAS message. TS 36.413 §9.1.3.1. */
public record ErabSetupRequest(
        MmeUeId mmeUeId, EnbUeId enbUeId, @Nullable BitRates ueAmbr, List<ErabToSetUp> erabs) implements UeAssociated {
    static final Layout<ErabSetupRequest> LAYOUT = layout(
            ErabSetupRequest.class,
            mandatory(MME_UE_S1AP_ID, REJECT),
            mandatory(ENB_UE_S1AP_ID, REJECT),
            optional(UE_AGGREGATE_MAXIMUM_BITRATE, REJECT),
            mandatory(E_RAB_TO_BE_SETUP_LIST_BEARER_SU_REQ, REJECT));

    public ErabSetupRequest {
        for (ErabToSetUp erab : erabs) {
            if (erab.nas() == null) {
                throw new IllegalArgumentException("E-RAB " + erab.ebi() + " needs a NAS message to be set up with");
            }
        }
    }
}
