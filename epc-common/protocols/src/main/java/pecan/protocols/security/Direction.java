package pecan.protocols.security;

/** The way a message travels, in the order of the DIRECTION bit's values (TS 33.401 §B.1.1). */
public enum Direction {
    UPLINK,
    DOWNLINK;

    public Direction opposite() {
        return this == UPLINK ? DOWNLINK : UPLINK;
    }
}
