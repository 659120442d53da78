package pecan.protocols.diameter.rx;

import static pecan.protocols.diameter.AvpCode.tgpp;

import pecan.protocols.diameter.AvpType;
import pecan.protocols.qos.FlowDirection;

/** Flow-Status, TS 29.214 §5.3.11. */
public enum FlowStatus {
    ENABLED_UPLINK,
    ENABLED_DOWNLINK,
    ENABLED,
    DISABLED,
    REMOVED;

    static final AvpType<FlowStatus> AVP = tgpp("Flow-Status", 511).enumerated(FlowStatus.class, 0);

    public static FlowStatus of(FlowDirection gate) {
        return switch (gate) {
            case UP -> ENABLED_UPLINK;
            case DOWN -> ENABLED_DOWNLINK;
            case BOTH -> ENABLED;
            case NONE -> DISABLED;
        };
    }

    /** The packets that may pass. */
    public FlowDirection gate() {
        return switch (this) {
            case ENABLED_UPLINK -> FlowDirection.UP;
            case ENABLED_DOWNLINK -> FlowDirection.DOWN;
            case ENABLED -> FlowDirection.BOTH;
            case DISABLED, REMOVED -> FlowDirection.NONE;
        };
    }
}
