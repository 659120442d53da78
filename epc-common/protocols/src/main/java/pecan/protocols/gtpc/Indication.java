package pecan.protocols.gtpc;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;

/** The flags of TS 29.274 §8.12 that are set. */
public record Indication(Set<Flag> flags) {
    public static final Indication NONE = of();

    private static final List<Flag> FLAGS = List.of(Flag.values());

    /** The first two octets' flags, in wire order. */
    public enum Flag {
        /** Dual Address Bearer. */
        DAF,
        /** Direct Tunnel. */
        DTF,
        /** Handover from non-3GPP access. */
        HI,
        /** Direct Forwarding. */
        DFI,
        /** Operation Indication: the S-GW is to pass the request on to the P-GW. */
        OI,
        /** Idle mode Signalling Reduction is supported. */
        ISRSI,
        /** Idle mode Signalling Reduction is activated. */
        ISRAI,
        /** The S-GW has changed. */
        SGWCI,
        /** The subscribed QoS has changed. */
        SQCI,
        /** The IMSI is unauthenticated. */
        UIMSI,
        /** A change of F-TEID is supported. */
        CFSI,
        /** Change Reporting is supported. */
        CRSI,
        /** Piggybacking is supported. */
        PS,
        /** S5/S8 is PMIP. */
        PT,
        /** Scope Indication: the S-GW is to release the UE's resources on the old access. */
        SI,
        /** The UE is validated. */
        MSV;

        private int bit() {
            return 0x8000 >> ordinal();
        }
    }

    public Indication {
        Set<Flag> inWireOrder = EnumSet.noneOf(Flag.class);
        inWireOrder.addAll(flags);
        flags = Collections.unmodifiableSet(inWireOrder);
    }

    public static Indication of(Flag... flags) {
        return new Indication(Set.of(flags));
    }

    public boolean has(Flag flag) {
        return flags.contains(flag);
    }

    static Indication read(OctetReader in) {
        int bits = in.u8() << 8 | (in.hasMore() ? in.u8() : 0);
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        for (Flag flag : FLAGS) {
            if ((bits & flag.bit()) != 0) {
                flags.add(flag);
            }
        }
        return new Indication(flags);
    }

    Octets encode() {
        int bits = 0;
        for (Flag flag : flags) {
            bits |= flag.bit();
        }
        return Octets.of(bits >> 8, bits);
    }

    @Override
    public String toString() {
        return flags.toString();
    }
}
