package pecan.sim.load;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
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
    record Load(List<Bearer> bearers, int packetBytes, Pace pace, Duration length) {}

    private final int id;
    private final Load load;
    private final Bearer[] bearers;
    private final long length;
    private final End from;
    private final End to;
    private final LongSupplier clock;
    private final ByteBuffer probe;
    private final Tally tally = new Tally();
    private final AtomicLong receivedSoFar = new AtomicLong();
    private long start;

    /** @param id tells this trial's probes from the stragglers of another */
    Trial(int id, Load load, End from, End to, LongSupplier clock) {
        this.id = id;
        this.load = load;
        this.from = from;
        this.to = to;
        this.clock = clock;
        bearers = load.bearers().toArray(Bearer[]::new);
        length = load.length().toNanos();
        probe = ByteBuffer.allocateDirect(DatagramPort.HEADROOM + load.packetBytes());
    }

    void begin() {
        start = clock.getAsLong();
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
        Probe.stamp(probe, probe.capacity(), id, bearer, nextDue(now));
        from.send(bearers[bearer], probe, DatagramPort.HEADROOM, load.packetBytes());
        tally.countSent(now);
    }

    /** Takes a datagram from the far end's port. */
    @Override
    public void datagram(int sender, int port, ByteBuffer buffer, int at, int datagramBytes) {
        int end = at + datagramBytes;
        if (datagramBytes < to.datagramBytes(load.packetBytes()) || Probe.trial(buffer, end) != id) {
            to.other(sender, port, buffer, at, datagramBytes);
            return;
        }
        int bearer = Probe.bearer(buffer, end);
        boolean byItsBearer = bearer >= 0
                && bearer < bearers.length
                && to.cameBy(bearers[bearer], sender, buffer, at, datagramBytes, load.packetBytes());
        tally.countArrival(Probe.due(buffer, end), now(), byItsBearer);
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

    int packetBytes() {
        return load.packetBytes();
    }

    long lengthNanos() {
        return length;
    }

    private long now() {
        return clock.getAsLong() - start;
    }
}
