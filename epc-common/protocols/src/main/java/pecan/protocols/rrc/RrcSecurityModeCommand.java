package pecan.protocols.rrc;

import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Per.enumerated;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.rrc.RrcTypes.NON_CRITICAL_EXTENSION;
import static pecan.protocols.rrc.RrcTypes.TRANSACTION;
import static pecan.protocols.rrc.RrcTypes.release8Of;

import pecan.protocols.per.Component;
import pecan.protocols.per.PerType;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;

/** The eNB starts AS security with these algorithms, TS 36.331 §5.3.4. */
public record RrcSecurityModeCommand(int transaction, Ciphering ciphering, Integrity integrity) implements RrcMessage {
    private static final Component ALGORITHMS = group(
            enumerated(extensibleIndex(8), Ciphering.values()), enumerated(extensibleIndex(8), Integrity.values()));

    static final PerType<RrcSecurityModeCommand> TYPE = sequence(
            RrcSecurityModeCommand.class,
            TRANSACTION,
            release8Of(4),
            group(group(ALGORITHMS, ELLIPSIS), NON_CRITICAL_EXTENSION));
}
