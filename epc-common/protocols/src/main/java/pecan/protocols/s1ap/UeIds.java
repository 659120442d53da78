package pecan.protocols.s1ap;

import static java.util.Objects.requireNonNull;
import static pecan.protocols.per.Alternative.when;
import static pecan.protocols.per.Components.optional;
import static pecan.protocols.per.Per.extensibleChoice;
import static pecan.protocols.ran.Containers.ieSequence;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.per.PerType;
import pecan.protocols.ran.Pdu;
import pecan.protocols.ran.RawIe;

/** As much as is known of the two ids of a UE's S1 connection. */
public record UeIds(@Nullable MmeUeId mmeUeId, @Nullable EnbUeId enbUeId) {
    /** UE-associatedLogicalS1-ConnectionItem. */
    static final PerType<UeIds> CONNECTION = ieSequence(UeIds.class, optional(MmeUeId.TYPE), optional(EnbUeId.TYPE));

    /** UE-S1AP-IDs: the pair, or the MME's id alone. */
    static final PerType<UeIds> PAIR_OR_MME_ID = extensibleChoice(
            2,
            List.of(
                    when(ids -> ids.enbUeId != null, ieSequence(UeIds.class, MmeUeId.TYPE, EnbUeId.TYPE)),
                    when(
                            ids -> ids.enbUeId == null,
                            MmeUeId.TYPE.as(id -> new UeIds(id, null), ids -> requireNonNull(ids.mmeUeId)))));

    /** Whichever of a UE's ids the message has in readable form. */
    static UeIds in(Pdu pdu) {
        List<RawIe> ies = pdu.ies();
        UeIds together = Ies.UE_S1AP_IDS.findIn(ies);
        if (together != null) {
            return together;
        }
        MmeUeId mme = Ies.MME_UE_S1AP_ID.findIn(ies);
        return new UeIds(
                mme != null ? mme : MobilityIes.SOURCE_MME_UE_S1AP_ID.findIn(ies), Ies.ENB_UE_S1AP_ID.findIn(ies));
    }
}
