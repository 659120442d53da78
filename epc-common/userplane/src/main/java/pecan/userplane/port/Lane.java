package pecan.userplane.port;

/** One worker's place among a gateway's. Ports are opened in the order of their lanes. */
public record Lane(int index, int count) {
    public static final Lane ONLY = new Lane(0, 1);

    public boolean isFirst() {
        return index == 0;
    }

    /** The index of the lane that a TEID, an IPv4 address or a /64 belongs to. */
    public int of(long key) {
        return Steering.laneOf(key, count);
    }
}
