package pecan.protocols.rrc;

import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.rrc.RrcTypes.NON_CRITICAL_EXTENSION;
import static pecan.protocols.rrc.RrcTypes.TRANSACTION;
import static pecan.protocols.rrc.RrcTypes.release8Of;

import java.util.List;
import pecan.protocols.per.PerType;

/** The UE's capabilities, TS 36.331 §5.6.3. {@link RadioCapability} makes them, and wraps them for S1AP. */
public record UeCapabilityInformation(int transaction, List<RatCapability> capabilities) implements RrcMessage {
    static final PerType<UeCapabilityInformation> TYPE = sequence(
            UeCapabilityInformation.class,
            TRANSACTION,
            release8Of(8),
            group(RatCapability.LIST, NON_CRITICAL_EXTENSION));
}
