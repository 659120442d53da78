package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.fixed;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.ErabIes.E_RAB_SUBJECT_TO_DATA_FORWARDING_LIST;
import static pecan.protocols.s1ap.ErabIes.E_RAB_TO_RELEASE_LIST_HO_CMD;
import static pecan.protocols.s1ap.Ies.ENB_UE_S1AP_ID;
import static pecan.protocols.s1ap.Ies.MME_UE_S1AP_ID;
import static pecan.protocols.s1ap.MobilityIes.HANDOVER_TYPE;
import static pecan.protocols.s1ap.MobilityIes.HandoverType.INTRA_LTE;
import static pecan.protocols.s1ap.MobilityIes.TARGET_TO_SOURCE_TRANSPARENT_CONTAINER;

import java.util.List;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.Layout;

/** The target is ready for the UE. The container holds a {@link TargetToSource}. TS 36.413 §9.1.5.2. */
public record HandoverCommand(
        MmeUeId mmeUeId, EnbUeId enbUeId, List<ErabForwarding> forwarding, List<ErabCause> toRelease, Octets container)
        implements UeAssociated {
    static final Layout<HandoverCommand> LAYOUT = layout(
                    HandoverCommand.class,
                    mandatory(MME_UE_S1AP_ID, REJECT),
                    mandatory(ENB_UE_S1AP_ID, REJECT),
                    fixed(HANDOVER_TYPE, REJECT, INTRA_LTE),
                    optional(E_RAB_SUBJECT_TO_DATA_FORWARDING_LIST, IGNORE).orElse(List.of()),
                    optional(E_RAB_TO_RELEASE_LIST_HO_CMD, IGNORE).orElse(List.of()),
                    mandatory(TARGET_TO_SOURCE_TRANSPARENT_CONTAINER, REJECT))
            .unused(
                    IeId.NAS_SECURITY_PARAMETERS_FROM_E_UTRAN,
                    IeId.TARGET_TO_SOURCE_TRANSPARENT_CONTAINER_SECONDARY,
                    IeId.CRITICALITY_DIAGNOSTICS);
}
