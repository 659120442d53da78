package pecan.runtime.linux;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.ref.Reference;
import java.util.Locale;
import pecan.runtime.world.UnavailableException;

/**
 * Calls the C library without allocating. An instance has the room for errno, so each thread needs its own.
 *
 * <p>Both ABIs pass integers and pointers in registers and ignore any that are left over. So one shape of call serves
 * every function here, and the JVM links one stub at start-up instead of a dozen.
 */
public final class Libc {
    public static final int EPERM = 1;
    public static final int EINTR = 4;
    public static final int EIO = 5;
    public static final int EAGAIN = 11;
    public static final int EBUSY = 16;
    public static final int EOPNOTSUPP = 95;
    public static final int O_NONBLOCK = 0x800;
    public static final int O_CLOEXEC = 0x80000;

    private static final int SCRATCH_BYTES = 1024;
    private static final Linker LINKER = Linker.nativeLinker();
    private static final MethodHandle CALL = LINKER.downcallHandle(
            FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG),
            Linker.Option.captureCallState("errno"));

    public enum Call {
        BIND,
        CLOSE,
        EVENTFD,
        GETSOCKOPT,
        IF_NAMETOINDEX,
        IOCTL,
        MMAP,
        MUNMAP,
        OPEN,
        PPOLL,
        READ,
        RECVMMSG,
        SENDMMSG,
        SENDTO,
        SETSOCKOPT,
        SHUTDOWN,
        SOCKET,
        SYSCALL,
        WRITE;

        @SuppressWarnings("ImmutableEnumChecker") // A function's address never changes.
        private final MemorySegment function = LINKER.defaultLookup().findOrThrow(name().toLowerCase(Locale.ROOT));
    }

    /** On Linux, errno is all of the captured state. */
    private final MemorySegment errno = Arena.ofAuto().allocate(Linker.Option.captureStateLayout());

    private final NativeBlock scratch = NativeBlock.forStructures(SCRATCH_BYTES);

    /** Returns the function's result, or minus errno if it failed. */
    public int call(Call call, long a, long b, long c, long d, long e) {
        int result = (int) callForAddress(call, a, b, c, d, e, 0);
        return result >= 0 ? result : -errno.get(JAVA_INT, 0);
    }

    /** Returns all 64 bits of the result. */
    public long callForAddress(Call call, long a, long b, long c, long d, long e, long f) {
        try {
            return (long) CALL.invokeExact(call.function, errno, a, b, c, d, e, f);
        } catch (Throwable impossible) {
            throw new IllegalStateException("cannot call " + call, impossible);
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    public int call(Call call, long a, long b, long c) {
        return call(call, a, b, c, 0, 0);
    }

    public void close(int descriptor) {
        call(Call.CLOSE, descriptor, 0, 0);
    }

    /** Zeroed room for the arguments of one call, while setting up. */
    public NativeBlock scratch() {
        scratch.bytes().clear().put(0, new byte[SCRATCH_BYTES]);
        return scratch;
    }

    /** The address of a C string in the scratch room. */
    public long string(String text) {
        scratch().bytes().put(text.getBytes(UTF_8));
        return scratch.address();
    }

    /** Returns the result of a call that had to succeed. */
    public static int require(int result, String purpose) {
        if (result < 0) {
            throw new UnavailableException("cannot " + purpose + ": " + describe(result));
        }
        return result;
    }

    /** The system's words for a failed call's result. */
    public static String describe(int result) {
        MethodHandle strerror = LINKER.downcallHandle(
                LINKER.defaultLookup().findOrThrow("strerror"), FunctionDescriptor.of(ADDRESS, JAVA_INT));
        try {
            return ((MemorySegment) strerror.invokeExact(-result))
                    .reinterpret(Integer.MAX_VALUE)
                    .getString(0);
        } catch (Throwable impossible) {
            throw new IllegalStateException("cannot call strerror", impossible);
        }
    }
}
