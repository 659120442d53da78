package pecan.userplane.linux;

import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.runtime.linux.Libc;
import pecan.runtime.linux.Libc.Call;
import pecan.runtime.linux.NativeBlock;
import pecan.userplane.port.PortGroup;

/** Parks one thread on some descriptors, and on an eventfd by which any other thread wakes it. */
final class Poll {
    private static final Logger LOG = LoggerFactory.getLogger(Poll.class);
    private static final int POLLFD_BYTES = 8;
    private static final int EVENTS = 4;
    private static final int REVENTS = 6;
    private static final short POLLIN = 1;
    private static final int IGNORED = -1;
    private static final long NANOS_PER_SECOND = 1_000_000_000;

    private final Libc libc = new Libc();
    /** Shared by all who wake, which is safe because none of them looks at errno. */
    private final Libc wakers = new Libc();

    private final NativeBlock one = NativeBlock.forStructures(Long.BYTES);
    /** A {@code struct timespec}, and afterwards the place to read the eventfd into. */
    private final NativeBlock time = NativeBlock.forStructures(2 * Long.BYTES);

    private final int event;
    private final BooleanSupplier woken;
    private NativeBlock entries = NativeBlock.forStructures(POLLFD_BYTES);
    private int count;

    Poll() {
        event = Libc.require(libc.call(Call.EVENTFD, 0, Libc.O_NONBLOCK | Libc.O_CLOEXEC, 0), "create an eventfd");
        one.bytes().putLong(0, 1);
        woken = watch(event);
    }

    /** Returns a way to ask whether the last wait found the descriptor readable. */
    BooleanSupplier watch(int descriptor) {
        int entry = count++ * POLLFD_BYTES;
        if (entry == entries.bytes().capacity()) {
            NativeBlock larger = NativeBlock.forStructures(2 * entry);
            larger.bytes().put(0, entries.bytes(), 0, entry);
            entries = larger;
        }
        entries.bytes().putInt(entry, descriptor).putShort(entry + EVENTS, POLLIN);
        return () -> isReadable(entry);
    }

    void await(long nanos) {
        long wait = Math.max(0, nanos);
        time.bytes().putLong(0, wait / NANOS_PER_SECOND).putLong(Long.BYTES, wait % NANOS_PER_SECOND);
        libc.call(Call.PPOLL, entries.address(), count, nanos == PortGroup.FOREVER ? 0 : time.address());
        if (woken.getAsBoolean()) {
            libc.call(Call.READ, event, time.address(), Long.BYTES);
        }
    }

    void wake() {
        wakers.call(Call.WRITE, event, one.address(), Long.BYTES);
    }

    void close() {
        libc.close(event);
    }

    private boolean isReadable(int entry) {
        short found = entries.bytes().getShort(entry + REVENTS);
        if ((found & ~POLLIN) != 0) {
            // It would end every wait at once. Of our descriptors, only a deleted TUN device's reports an error.
            entries.bytes().putInt(entry, IGNORED).putShort(entry + REVENTS, (short) 0);
            LOG.error("the TUN device has been deleted, so SGi carries nothing. Restart the P-GW to create it again.");
        }
        return found == POLLIN;
    }
}
