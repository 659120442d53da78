package pecan.protocols.rrc;

import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Components.refused;
import static pecan.protocols.per.Per.enumerated;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.rrc.RrcTypes.NON_CRITICAL_EXTENSION;
import static pecan.protocols.rrc.RrcTypes.UNUSED_TRANSACTION;
import static pecan.protocols.rrc.RrcTypes.release8Of;

import pecan.protocols.per.PerType;

/** The eNB sends the UE to idle mode, TS 36.331 §5.3.8. */
public record RrcConnectionRelease(ReleaseCause cause) implements RrcMessage {
    public enum ReleaseCause {
        LOAD_BALANCING_TAU_REQUIRED,
        OTHER,
        CS_FALLBACK_HIGH_PRIORITY,
        RRC_SUSPEND
    }

    static final PerType<RrcConnectionRelease> TYPE = sequence(
            RrcConnectionRelease.class,
            UNUSED_TRANSACTION,
            release8Of(4),
            group(
                    enumerated(ReleaseCause.values()),
                    refused("redirectedCarrierInfo"),
                    refused("idleModeMobilityControlInfo"),
                    NON_CRITICAL_EXTENSION));

    public RrcConnectionRelease() {
        this(ReleaseCause.OTHER);
    }
}
