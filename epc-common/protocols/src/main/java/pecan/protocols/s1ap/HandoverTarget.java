package pecan.protocols.s1ap;

import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.ran.CommonTypes.GLOBAL_ENB_ID;
import static pecan.protocols.ran.Containers.extensions;
import static pecan.protocols.ran.Containers.ieSequence;
import static pecan.protocols.s1ap.Ies.TAI;

import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Tai;
import pecan.protocols.per.PerType;

/** An eNB and its selected tracking area, by which MMEs find the way to it. TS 36.413 §9.2.1.6. */
public record HandoverTarget(GlobalEnbId enb, Tai tai) {
    /** TargeteNB-ID. */
    static final PerType<HandoverTarget> TYPE = ieSequence(HandoverTarget.class, GLOBAL_ENB_ID, TAI.type());

    /** SourceeNB-ID, which differs only in having no extension marker. */
    static final PerType<HandoverTarget> AS_SOURCE =
            sequence(HandoverTarget.class, GLOBAL_ENB_ID, TAI.type(), ignored(extensions()));
}
