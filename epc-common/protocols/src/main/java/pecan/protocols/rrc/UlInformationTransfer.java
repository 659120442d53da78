package pecan.protocols.rrc;

import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.rrc.RrcTypes.DEDICATED_INFO_NAS;
import static pecan.protocols.rrc.RrcTypes.NON_CRITICAL_EXTENSION;
import static pecan.protocols.rrc.RrcTypes.release8Of;

import pecan.protocols.octets.Octets;
import pecan.protocols.per.PerType;

/** A NAS message from the UE, TS 36.331 §5.6.2. */
public record UlInformationTransfer(Octets nas) implements RrcMessage {
    static final PerType<UlInformationTransfer> TYPE =
            sequence(UlInformationTransfer.class, release8Of(4), group(DEDICATED_INFO_NAS, NON_CRITICAL_EXTENSION));
}
