package pecan.protocols.qos;

/** Which of a UE's packets are meant: those that a filter is for, or that a gate lets through. */
public enum FlowDirection {
    NONE,
    UP,
    DOWN,
    BOTH;

    public static FlowDirection of(boolean up, boolean down) {
        return up ? (down ? BOTH : UP) : (down ? DOWN : NONE);
    }

    public boolean includes(boolean uplink) {
        return this == BOTH || this == (uplink ? UP : DOWN);
    }
}
