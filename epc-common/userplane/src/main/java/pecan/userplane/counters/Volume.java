package pecan.userplane.counters;

/** A number of user IP packets, and their bytes. */
public record Volume(long packets, long bytes) {
    public static final Volume ZERO = new Volume(0, 0);

    public Volume plus(Volume other) {
        return new Volume(packets + other.packets, bytes + other.bytes);
    }

    @Override
    public String toString() {
        return packets + " packets, " + bytes + " bytes";
    }
}
