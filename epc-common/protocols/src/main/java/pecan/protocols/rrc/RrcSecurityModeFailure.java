package pecan.protocols.rrc;

import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.rrc.RrcTypes.NON_CRITICAL_EXTENSION;
import static pecan.protocols.rrc.RrcTypes.RELEASE_8;
import static pecan.protocols.rrc.RrcTypes.TRANSACTION;

import pecan.protocols.per.PerType;

/** The Security Mode Command failed the UE's integrity check, TS 36.331 §5.3.4.3. */
public record RrcSecurityModeFailure(int transaction) implements RrcMessage {
    static final PerType<RrcSecurityModeFailure> TYPE =
            sequence(RrcSecurityModeFailure.class, TRANSACTION, RELEASE_8, group(NON_CRITICAL_EXTENSION));
}
