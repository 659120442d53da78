package pecan.protocols.rrc;

import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.rrc.RrcTypes.NON_CRITICAL_EXTENSION;
import static pecan.protocols.rrc.RrcTypes.RELEASE_8;
import static pecan.protocols.rrc.RrcTypes.TRANSACTION;

import pecan.protocols.per.PerType;

/** The UE has resumed SRB1 with its new keys, TS 36.331 §5.3.7.5. */
public record RrcConnectionReestablishmentComplete(int transaction) implements RrcMessage {
    static final PerType<RrcConnectionReestablishmentComplete> TYPE =
            sequence(RrcConnectionReestablishmentComplete.class, TRANSACTION, RELEASE_8, group(NON_CRITICAL_EXTENSION));
}
