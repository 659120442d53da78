package pecan.protocols.rrc;

import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Per.containing;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Variant.UNALIGNED;
import static pecan.protocols.rrc.RrcTypes.NON_CRITICAL_EXTENSION;
import static pecan.protocols.rrc.RrcTypes.release8Of;

import java.util.List;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.Component;
import pecan.protocols.per.PerType;

/**
 * The RRC messages that eNBs send each other in a handover, inside X2AP or S1AP: TS 36.331 §10.2.2. Each method that
 * takes octets may throw {@link MalformedException}.
 */
public final class InterNode {
    private record Preparation(List<RatCapability> capabilities) {}

    private record Command(RrcMessage message) {}

    /** A field after the last one that we need. */
    private static final Component UNREAD = NON_CRITICAL_EXTENSION;

    private static final PerType<Preparation> PREPARATION = sequence(
            Preparation.class,
            release8Of(8),
            group(
                    RatCapability.LIST,
                    UNREAD, // as-Config
                    UNREAD, // rrm-Config
                    UNREAD, // as-Context
                    NON_CRITICAL_EXTENSION));

    private static final PerType<Command> COMMAND =
            sequence(Command.class, release8Of(8), group(containing(Rrc.on(Channel.DL_DCCH)), NON_CRITICAL_EXTENSION));

    private InterNode() {}

    /** HandoverPreparationInformation, for a capability in the form that {@link RadioCapability#wrap} gives. */
    public static Octets handoverPreparation(Octets radioCapability) {
        return UNALIGNED.encode(
                PREPARATION,
                new Preparation(RadioCapability.unwrap(radioCapability).capabilities()));
    }

    /** Reverses {@link #handoverPreparation}, but for the transaction identifier: that is not carried, and becomes 0. */
    public static Octets radioCapabilityOf(Octets handoverPreparation) {
        return RadioCapability.wrap(new UeCapabilityInformation(
                0, UNALIGNED.decode(PREPARATION, handoverPreparation).capabilities()));
    }

    /** HandoverCommand: what the target has the source say to the UE. */
    public static Octets handoverCommand(RrcConnectionReconfiguration reconfiguration) {
        return UNALIGNED.encode(COMMAND, new Command(reconfiguration));
    }

    /** Reverses {@link #handoverCommand}. */
    public static RrcConnectionReconfiguration reconfigurationOf(Octets handoverCommand) {
        RrcMessage message = UNALIGNED.decode(COMMAND, handoverCommand).message();
        if (message instanceof RrcConnectionReconfiguration reconfiguration) {
            return reconfiguration;
        }
        throw new MalformedException("a HandoverCommand holds " + message.name() + ", not a reconfiguration");
    }
}
