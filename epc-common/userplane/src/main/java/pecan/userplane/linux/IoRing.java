package pecan.userplane.linux;

import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pecan.runtime.linux.Libc;
import pecan.runtime.linux.Libc.Call;
import pecan.runtime.linux.NativeBlock;
import pecan.runtime.world.UnavailableException;

/** An io_uring that makes many reads or writes with one system call, and waits for them all. */
final class IoRing {
    static final int ENTRIES = 64;

    private static final int SYS_SETUP = 425;
    private static final int SYS_ENTER = 426;
    private static final int ENTER_GETEVENTS = 1;
    private static final byte OP_READ = 22;
    private static final byte OP_WRITE = 23;
    private static final int RWF_NOWAIT = 8;
    /** It came with these two operations, in Linux 5.6. */
    private static final int FEAT_RW_CUR_POS = 8;

    private static final long OFF_SQES = 0x1000_0000;
    private static final int READ_WRITE = 3;
    private static final int SHARED_POPULATE = 0x8001;

    // struct io_uring_params
    private static final int CQ_ENTRIES = 4;
    private static final int FEATURES = 20;
    private static final int SQ_HEAD = 40;
    private static final int SQ_TAIL = 44;
    private static final int SQ_ARRAY = 64;
    private static final int CQ_HEAD = 80;
    private static final int CQ_TAIL = 84;
    private static final int CQES = 100;

    private static final int SQE_BYTES = 64;
    private static final int SQE_FD = 4;
    private static final int SQE_ADDR = 16;
    private static final int SQE_LEN = 24;
    private static final int SQE_FLAGS = 28;
    private static final int SQE_USER_DATA = 32;
    private static final int CQE_BYTES = 16;
    private static final int CQE_RES = 8;

    private final Libc libc;
    private final int descriptor;
    private final NativeBlock rings;
    private final NativeBlock entries;
    private final int submissionHead;
    private final int submissionTail;
    private final int completionHead;
    private final int completionTail;
    private final int completions;
    private final int completionMask;
    private int queued;

    private IoRing(Libc libc, int descriptor, ByteBuffer parameters) {
        this.libc = libc;
        this.descriptor = descriptor;
        submissionHead = parameters.getInt(SQ_HEAD);
        submissionTail = parameters.getInt(SQ_TAIL);
        completionHead = parameters.getInt(CQ_HEAD);
        completionTail = parameters.getInt(CQ_TAIL);
        completions = parameters.getInt(CQES);
        completionMask = parameters.getInt(CQ_ENTRIES) - 1;
        int array = parameters.getInt(SQ_ARRAY);
        rings = map(Math.max(array + ENTRIES * Integer.BYTES, completions + (completionMask + 1) * CQE_BYTES), 0);
        entries = map(ENTRIES * SQE_BYTES, OFF_SQES);
        for (int slot = 0; slot < ENTRIES; slot++) {
            rings.bytes().putInt(array + slot * Integer.BYTES, slot);
        }
    }

    /** Null where the kernel is too old, or forbids it, as containers often do. */
    static @Nullable IoRing open(Libc libc) {
        NativeBlock parameters = libc.scratch();
        int descriptor = libc.call(Call.SYSCALL, SYS_SETUP, ENTRIES, parameters.address());
        if (descriptor < 0) {
            return null;
        }
        if ((parameters.bytes().getInt(FEATURES) & FEAT_RW_CUR_POS) == 0) {
            libc.close(descriptor);
            return null;
        }
        return new IoRing(libc, descriptor, parameters.bytes());
    }

    /** It fails with EAGAIN if there is nothing to read, and with EOPNOTSUPP if the file cannot promise that. */
    void queueRead(int target, long address, int length) {
        queue(OP_READ, RWF_NOWAIT, target, address, length);
    }

    void queueWrite(int target, long address, int length) {
        queue(OP_WRITE, 0, target, address, length);
    }

    /** At most {@link #ENTRIES} may wait. */
    private void queue(byte operation, int flags, int target, long address, int length) {
        int entry = (rings.bytes().getInt(submissionTail) + queued & ENTRIES - 1) * SQE_BYTES;
        entries.bytes()
                .put(entry, operation)
                .putInt(entry + SQE_FLAGS, flags)
                .putInt(entry + SQE_FD, target)
                .putLong(entry + SQE_ADDR, address)
                .putInt(entry + SQE_LEN, length)
                .putLong(entry + SQE_USER_DATA, queued++);
    }

    /** Gives each one's length or minus errno, in their order. */
    void submit(int[] results) {
        ByteBuffer ring = rings.bytes();
        int first = ring.getInt(submissionTail);
        int end = first + queued;
        Arrays.fill(results, 0, queued, -1);
        queued = 0;
        ring.putInt(submissionTail, end);
        for (int done = 0; done != end - first; done += reap(results)) {
            int unsent = end - ring.getInt(submissionHead);
            int result = libc.call(Call.SYSCALL, SYS_ENTER, descriptor, unsent, end - first - done, ENTER_GETEVENTS);
            if (result < 0 && result != -Libc.EINTR) {
                // What the kernel has not taken is withdrawn.
                end = ring.getInt(submissionHead);
                ring.putInt(submissionTail, end);
            }
        }
    }

    void close() {
        libc.call(Call.MUNMAP, rings.address(), rings.bytes().capacity(), 0);
        libc.call(Call.MUNMAP, entries.address(), entries.bytes().capacity(), 0);
        libc.close(descriptor);
    }

    private int reap(int[] results) {
        ByteBuffer ring = rings.bytes();
        int head = ring.getInt(completionHead);
        int count = ring.getInt(completionTail) - head;
        VarHandle.acquireFence();
        for (int i = 0; i < count; i++) {
            int entry = completions + (head + i & completionMask) * CQE_BYTES;
            results[(int) ring.getLong(entry)] = ring.getInt(entry + CQE_RES);
        }
        ring.putInt(completionHead, head + count);
        return count;
    }

    private NativeBlock map(int size, long offset) {
        long address = libc.callForAddress(Call.MMAP, 0, size, READ_WRITE, SHARED_POPULATE, descriptor, offset);
        if (address == -1) {
            throw new UnavailableException("its io_uring cannot be mapped. Set user-plane.io-uring=false.");
        }
        return NativeBlock.at(address, size);
    }
}
