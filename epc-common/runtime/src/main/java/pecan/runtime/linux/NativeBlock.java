package pecan.runtime.linux;

import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Memory that the kernel reads or writes. It is freed when {@code bytes} is no longer reachable. */
public record NativeBlock(ByteBuffer bytes, long address) {
    /** For C structures, in the machine's byte order. */
    public static NativeBlock forStructures(int size) {
        return allocate(size, ByteOrder.nativeOrder());
    }

    public static NativeBlock forPackets(int size) {
        return allocate(size, ByteOrder.BIG_ENDIAN);
    }

    /** For structures that the kernel has mapped. They stay until they are unmapped. */
    public static NativeBlock at(long address, int size) {
        return new NativeBlock(
                MemorySegment.ofAddress(address)
                        .reinterpret(size)
                        .asByteBuffer()
                        .order(ByteOrder.nativeOrder()),
                address);
    }

    private static NativeBlock allocate(int size, ByteOrder order) {
        ByteBuffer bytes = ByteBuffer.allocateDirect(size).order(order);
        return new NativeBlock(bytes, MemorySegment.ofBuffer(bytes).address());
    }
}
