package pecan.userplane.linux;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.invoke.MethodHandle;

/**
 * The two system calls that are made once for each packet, for descriptors that never block. They pass by the C
 * library's cancellation points and the JVM's change of thread state, whose atomic instructions stall on all that the
 * kernel has just written. A failure is -1, without errno.
 */
final class BareCalls {
    private static final boolean AARCH64 = "aarch64".equals(System.getProperty("os.arch"));
    static final long SYS_BPF = AARCH64 ? 280 : 321;
    private static final long SYS_READ = AARCH64 ? 63 : 0;
    private static final long SYS_WRITE = AARCH64 ? 64 : 1;
    private static final MethodHandle SYSCALL = Linker.nativeLinker()
            .downcallHandle(
                    Linker.nativeLinker().defaultLookup().findOrThrow("syscall"),
                    FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG),
                    Linker.Option.firstVariadicArg(1),
                    Linker.Option.critical(false));

    private BareCalls() {}

    static int read(int descriptor, long address, int length) {
        return call(SYS_READ, descriptor, address, length);
    }

    static int write(int descriptor, long address, int length) {
        return call(SYS_WRITE, descriptor, address, length);
    }

    private static int call(long number, long descriptor, long address, long length) {
        try {
            return (int) (long) SYSCALL.invokeExact(number, descriptor, address, length);
        } catch (Throwable impossible) {
            throw new IllegalStateException("cannot make system call " + number, impossible);
        }
    }
}
