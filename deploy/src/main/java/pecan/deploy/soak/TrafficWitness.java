package pecan.deploy.soak;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import pecan.runtime.document.Names;

/** One UE's pings as their two ends have seen them, and so the least and the most that it can be charged for. */
final class TrafficWitness {
    /** What is counted in one place. */
    enum Book {
        SGW_RECORDS,
        PGW_RECORDS,
        DEBITS
    }

    private final int packetSize;
    private final long windowNanos;
    private final Deque<Long> recentArrivals = new ArrayDeque<>();
    private final Map<Book, Long> forgiven = new EnumMap<>(Book.class);
    private long sent;
    private long arrived;

    /** @param window for how long a closed record may wait for the disk */
    TrafficWitness(int packetSize, Duration window) {
        this.packetSize = packetSize;
        windowNanos = window.toNanos();
    }

    int packetSize() {
        return packetSize;
    }

    /** The UE or the server has sent a packet. */
    void sent() {
        sent++;
    }

    /** The other has it. */
    void arrived(long nanos) {
        arrived++;
        recentArrivals.add(nanos);
        forgetOlder(nanos);
    }

    /** The gateway may have lost an open record, and those closed just now. */
    void crashed(Book records, long volumeLimit, long nanos) {
        forgetOlder(nanos);
        forgive(records, volumeLimit + (long) recentArrivals.size() * packetSize);
    }

    /** The P-GW may not have reported one grant. */
    void lostGrant(long quotaBytes) {
        forgive(Book.DEBITS, quotaBytes);
    }

    long arrivedBytes() {
        return arrived * packetSize;
    }

    long forgiven(Book book) {
        return forgiven.getOrDefault(book, 0L);
    }

    /** Gives what is wrong with the bytes in a book, if anything. */
    Optional<String> check(Book book, long bytes) {
        String has = "its " + Names.of(book) + " have " + bytes + " bytes, but ";
        if (bytes > sent * packetSize) {
            return Optional.of(has + "only " + sent * packetSize + " were sent");
        }
        return bytes < arrivedBytes() - forgiven(book)
                ? Optional.of(has + arrivedBytes() + " arrived, and crashes could lose " + forgiven(book))
                : Optional.empty();
    }

    /** One more packet crosses the limit. */
    private void forgive(Book book, long limit) {
        forgiven.merge(book, limit + packetSize, Long::sum);
    }

    private void forgetOlder(long nanos) {
        while (!recentArrivals.isEmpty() && nanos - recentArrivals.getFirst() > windowNanos) {
            recentArrivals.removeFirst();
        }
    }
}
