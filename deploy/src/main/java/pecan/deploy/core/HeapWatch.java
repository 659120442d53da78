package pecan.deploy.core;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;

/**
 * Keeps a heap in proportion to what lives in it. The serial collector looks at old objects only once the heap is at its
 * maximum, by default a quarter of the machine, so seven busy processes would together outgrow any machine.
 */
public final class HeapWatch {
    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(2);

    /** Well above the young generation, whose garbage counts as in use. */
    private static final long ALLOWANCE = 128_000_000;

    private final LongSupplier bytesInUse;
    private final Runnable fullCollection;
    private long live;

    HeapWatch(LongSupplier bytesInUse, Runnable fullCollection) {
        this.bytesInUse = bytesInUse;
        this.fullCollection = fullCollection;
    }

    /** Watches this process for as long as it runs. */
    public static void start() {
        Runtime jvm = Runtime.getRuntime();
        HeapWatch watch = new HeapWatch(() -> jvm.totalMemory() - jvm.freeMemory(), System::gc);
        Thread.ofPlatform().name("heap-watch").daemon().start(() -> {
            while (true) {
                LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
                watch.look();
            }
        });
    }

    /** A collection stops the process for a time that grows with what lives, so the garbage may grow with that too. */
    void look() {
        if (bytesInUse.getAsLong() > 2 * live + ALLOWANCE) {
            fullCollection.run();
            live = bytesInUse.getAsLong();
        }
    }
}
