package pecan.protocols.rrc;

import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.rrc.RrcTypes.DEDICATED_INFO_NAS;
import static pecan.protocols.rrc.RrcTypes.NON_CRITICAL_EXTENSION;
import static pecan.protocols.rrc.RrcTypes.UNUSED_TRANSACTION;
import static pecan.protocols.rrc.RrcTypes.release8Of;

import pecan.protocols.octets.Octets;
import pecan.protocols.per.PerType;

/** A NAS message for the UE, TS 36.331 §5.6.1. */
public record DlInformationTransfer(Octets nas) implements RrcMessage {
    static final PerType<DlInformationTransfer> TYPE = sequence(
            DlInformationTransfer.class,
            UNUSED_TRANSACTION,
            release8Of(4),
            group(DEDICATED_INFO_NAS, NON_CRITICAL_EXTENSION));
}
