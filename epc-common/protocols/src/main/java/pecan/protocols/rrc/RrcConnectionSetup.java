package pecan.protocols.rrc;

import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.rrc.RrcTypes.NON_CRITICAL_EXTENSION;
import static pecan.protocols.rrc.RrcTypes.TRANSACTION;
import static pecan.protocols.rrc.RrcTypes.release8Of;

import pecan.protocols.per.PerType;

/** The eNB grants a connection, with SRB1 in its default configuration. TS 36.331 §5.3.3.4. */
public record RrcConnectionSetup(int transaction) implements RrcMessage {
    static final PerType<RrcConnectionSetup> TYPE = sequence(
            RrcConnectionSetup.class,
            TRANSACTION,
            release8Of(8),
            group(RadioResources.OF_SETUP, NON_CRITICAL_EXTENSION));
}
