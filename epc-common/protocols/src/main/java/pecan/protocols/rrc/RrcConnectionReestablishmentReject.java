package pecan.protocols.rrc;

import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.rrc.RrcTypes.NON_CRITICAL_EXTENSION;
import static pecan.protocols.rrc.RrcTypes.RELEASE_8;

import pecan.protocols.per.PerType;

/** The eNB cannot take a UE back, which leaves recovery to NAS. TS 36.331 §5.3.7.8. */
public record RrcConnectionReestablishmentReject() implements RrcMessage {
    static final PerType<RrcConnectionReestablishmentReject> TYPE =
            sequence(RrcConnectionReestablishmentReject.class, RELEASE_8, group(NON_CRITICAL_EXTENSION));
}
