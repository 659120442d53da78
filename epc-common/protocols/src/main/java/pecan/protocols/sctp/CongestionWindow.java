package pecan.protocols.sctp;

/** How many octets may be in flight: slow start and congestion avoidance, §7.2. */
final class CongestionWindow {
    private final int mtu;
    private int size;
    private int slowStartThreshold = Integer.MAX_VALUE;
    private int partialBytesAcked;

    CongestionWindow(int mtu) {
        this.mtu = mtu;
        this.size = Math.min(4 * mtu, Math.max(2 * mtu, 4404));
    }

    int size() {
        return size;
    }

    /** Grows only if it was the limit, since otherwise the network has not shown that it carries so much. */
    void acknowledged(int octets, int inFlightBefore) {
        boolean full = inFlightBefore >= size;
        if (size <= slowStartThreshold) {
            size += full ? Math.min(octets, mtu) : 0;
            return;
        }
        partialBytesAcked += octets;
        if (full && partialBytesAcked >= size) {
            partialBytesAcked -= size;
            size += mtu;
        }
        partialBytesAcked = octets >= inFlightBefore ? 0 : Math.min(partialBytesAcked, size);
    }

    void lossReported() {
        slowStartThreshold = Math.max(size / 2, 4 * mtu);
        size = slowStartThreshold;
        partialBytesAcked = 0;
    }

    void timedOut() {
        lossReported();
        size = mtu;
    }

    /** Halves for each RTO without traffic. */
    void idled(long rtos) {
        size = Math.max(size >> Math.min(rtos, 31), Math.min(size, 4 * mtu));
    }
}
