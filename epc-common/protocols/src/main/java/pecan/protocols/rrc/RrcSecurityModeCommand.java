package pecan.protocols.rrc;

import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.rrc.RrcTypes.ALGORITHMS;
import static pecan.protocols.rrc.RrcTypes.NON_CRITICAL_EXTENSION;
import static pecan.protocols.rrc.RrcTypes.TRANSACTION;
import static pecan.protocols.rrc.RrcTypes.release8Of;

import pecan.protocols.per.PerType;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;

/** The eNB starts AS security with these algorithms, TS 36.331 §5.3.4. */
public record RrcSecurityModeCommand(int transaction, Ciphering ciphering, Integrity integrity) implements RrcMessage {

    static final PerType<RrcSecurityModeCommand> TYPE = sequence(
            RrcSecurityModeCommand.class,
            TRANSACTION,
            release8Of(4),
            group(group(ALGORITHMS, ELLIPSIS), NON_CRITICAL_EXTENSION));
}
