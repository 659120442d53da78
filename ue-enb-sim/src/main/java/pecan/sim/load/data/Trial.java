package pecan.sim.load.data;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import pecan.sim.load.Pace;
import pecan.sim.load.Strain;
import pecan.sim.load.fleet.Bearer;
import pecan.userplane.port.DatagramPort;

/**
 * Probes sent one way for a time, on each bearer in turn, and counted at the far end. The generator's thread owns it
 * until it is over, and allocates nothing for a packet.
 */
final class Trial implements DatagramPort.Receiver {
    static final long OVER = -1;

    /** The most that are sent before the generator looks for arrivals. */
    private static final int BURST = 128;

    /** What a trial sends. */
    record Load(List<Bearer> bearers, PacketSizes sizes, Pace pace, Duration length) {}

    private final int id;
    private final Load load;
    private final Bearer[] bearers;
    private final int[] sizes;
    private final long length;
    private final End from;
    private final End to;
    private final LongSupplier clock;
    private final ByteBuffer probe;
    private final Tally tally = new Tally();
    private final AtomicLong receivedSoFar = new AtomicLong();
    private long start;
    private double busy;

    /** @param id tells this trial's probes from the stragglers of another */
    Trial(int id, Load load, End from, End to, LongSupplier clock) {
        this.id = id;
        this.load = load;
        this.from = from;
        this.to = to;
        this.clock = clock;
        bearers = load.bearers().toArray(Bearer[]::new);
        sizes = load.sizes().cycle().stream().mapToInt(Integer::intValue).toArray();
        length = load.length().toNanos();
        probe = ByteBuffer.allocateDirect(DatagramPort.HEADROOM + load.sizes().longest());
    }

    void begin() {
        start = clock.getAsLong();
    }

    /** @param cpuNanos what the generator's thread has used for it */
    void end(long cpuNanos) {
        busy = (double) cpuNanos / Math.max(1, now());
    }

    /** In an open loop the thread polls for each packet's time, so there its being busy says nothing. */
    Strain strain() {
        return load.pace() instanceof Pace.FixedRate rate
                ? new Strain(0, tally.lag(), rate.dueWithin(length) - tally.sent())
                : new Strain(busy, Duration.ZERO, 0);
    }

    /** Sends what is due. Returns how many nanoseconds may pass before the next call, or {@link #OVER}. */
    long advance() {
        long now = now();
        receivedSoFar.lazySet(tally.received());
        if (!hasMoreToSend(now)) {
            return tally.hasAllArrived() || tally.isSilent(now) ? OVER : Tally.PATIENCE;
        }
        if (nextDue(now) == Pace.NOT_YET && tally.isSilent(now)) {
            tally.giveUp(now);
        }
        for (int burst = 0; burst < BURST && nextDue(now) <= Math.min(now, length - 1); burst++) {
            send(now);
        }
        from.port().flush();
        long after = now();
        return Math.clamp(nextDue(after) - after, 0, Tally.PATIENCE);
    }

    /** A generator that is behind its timetable gets a little longer, and then leaves the rest unsent. */
    private boolean hasMoreToSend(long now) {
        return load.pace().due(tally.sent(), 0, now) < length && now < length + Tally.PATIENCE;
    }

    private long nextDue(long now) {
        return load.pace().due(tally.sent(), tally.inFlight(), now);
    }

    private void send(long now) {
        int bearer = (int) (tally.sent() % bearers.length);
        int size = (int) (tally.sent() % sizes.length);
        long due = nextDue(now);
        Probe.stamp(probe, DatagramPort.HEADROOM + sizes[size], id, size, bearer, due);
        from.send(bearers[bearer], probe, DatagramPort.HEADROOM, sizes[size]);
        tally.countSent(due, now);
    }

    /** Takes a datagram from the far end's port. */
    @Override
    public void datagram(int sender, int port, ByteBuffer buffer, int at, int datagramBytes) {
        int end = at + datagramBytes;
        boolean isOurs = datagramBytes >= to.datagramBytes(Probe.SHORTEST) && Probe.trial(buffer, end) == id;
        int size = isOurs ? Probe.size(buffer, end) : sizes.length;
        if (size >= sizes.length || datagramBytes < to.datagramBytes(sizes[size])) {
            to.other(sender, port, buffer, at, datagramBytes);
            return;
        }
        int bearer = Probe.bearer(buffer, end);
        boolean byItsBearer =
                bearer < bearers.length && to.cameBy(bearers[bearer], sender, buffer, at, datagramBytes, sizes[size]);
        tally.countArrival(Probe.due(buffer, end), now(), sizes[size], byItsBearer);
    }

    /** Any thread may ask. */
    long receivedSoFar() {
        return receivedSoFar.get();
    }

    End from() {
        return from;
    }

    End to() {
        return to;
    }

    Tally tally() {
        return tally;
    }

    Pace pace() {
        return load.pace();
    }

    long lengthNanos() {
        return length;
    }

    private long now() {
        return clock.getAsLong() - start;
    }
}
