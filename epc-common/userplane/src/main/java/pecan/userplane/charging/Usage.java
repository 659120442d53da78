package pecan.userplane.charging;

/** Bytes of whole user IP packets. */
record Usage(long uplink, long downlink) {
    static final Usage NONE = new Usage(0, 0);

    Usage minus(Usage earlier) {
        return new Usage(uplink - earlier.uplink, downlink - earlier.downlink);
    }

    long total() {
        return uplink + downlink;
    }
}
