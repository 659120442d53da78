package pecan.protocols.rrc;

import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.rrc.RrcTypes.CHAINING_COUNT;
import static pecan.protocols.rrc.RrcTypes.NON_CRITICAL_EXTENSION;
import static pecan.protocols.rrc.RrcTypes.TRANSACTION;
import static pecan.protocols.rrc.RrcTypes.release8Of;

import pecan.protocols.per.PerType;

/** The eNB takes a UE back, with SRB1 in its default configuration and the NCC of its next KeNB. TS 36.331 §5.3.7.5. */
public record RrcConnectionReestablishment(int transaction, int chainingCount) implements RrcMessage {
    static final PerType<RrcConnectionReestablishment> TYPE = sequence(
            RrcConnectionReestablishment.class,
            TRANSACTION,
            release8Of(8),
            group(RadioResources.OF_SETUP, CHAINING_COUNT, NON_CRITICAL_EXTENSION));
}
