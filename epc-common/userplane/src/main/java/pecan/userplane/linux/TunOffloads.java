package pecan.userplane.linux;

/** Which runs of packets cross a TUN device as one. */
public enum TunOffloads {
    NONE("no offloads"),
    TCP("TSO"),
    /** From Linux 6.2. */
    TCP_AND_UDP("TSO, USO");

    private final String description;

    TunOffloads(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }
}
