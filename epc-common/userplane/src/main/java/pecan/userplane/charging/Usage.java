package pecan.userplane.charging;

/** Bytes of whole user IP packets. */
public record Usage(long uplink, long downlink) {
    public static final Usage NONE = new Usage(0, 0);

    public Usage plus(Usage more) {
        return new Usage(uplink + more.uplink, downlink + more.downlink);
    }

    public Usage minus(Usage earlier) {
        return new Usage(uplink - earlier.uplink, downlink - earlier.downlink);
    }

    public long total() {
        return uplink + downlink;
    }
}
