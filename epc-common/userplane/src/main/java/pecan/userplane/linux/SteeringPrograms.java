package pecan.userplane.linux;

import java.nio.ByteBuffer;
import java.util.List;
import pecan.runtime.linux.Libc;
import pecan.runtime.linux.Libc.Call;
import pecan.runtime.linux.NativeBlock;
import pecan.userplane.port.Steering;

/** A {@link Steering} as a BPF program. The two instruction sets differ only in a few fields. */
final class SteeringPrograms {
    private static final int LOAD_OCTET = 0x30;
    private static final int LOAD_TWO_OCTETS = 0x28;
    private static final int SHIFT_RIGHT = 0x74;
    private static final int SKIP_IF_EQUAL = 0x15;
    private static final int MODULO = 0x94;
    private static final int RETURN = 0x16;
    private static final int MOVE = 0xbf;
    private static final int EXIT = 0x95;
    /** Register 1, which has the packet, to register 6, where loads look for it. */
    private static final int R1_TO_R6 = 0x16;

    private static final int INSTRUCTION_BYTES = 8;
    private static final int BPF_PROG_LOAD = 5;
    private static final int SOCKET_FILTER = 1;
    /** Where the instructions are put, after the structure that points to them. */
    private static final int PROGRAM = 128;

    private static final int LICENSE = 512;

    private SteeringPrograms() {}

    /** Gives the address of a {@code struct sock_fprog}, for a group of sockets with SO_REUSEPORT. */
    static long classic(Libc libc, Steering steering) {
        NativeBlock block = libc.scratch();
        ByteBuffer code = block.bytes().position(PROGRAM);
        put(code, LOAD_OCTET, 0, 0, steering.versionAt());
        put(code, SHIFT_RIGHT, 0, 0, 4);
        code.putShort((short) SKIP_IF_EQUAL).putShort((short) 3).putInt(6);
        for (int key : List.of(steering.keyAt(), steering.ipv6KeyAt())) {
            put(code, LOAD_TWO_OCTETS, 0, 0, key);
            put(code, MODULO, 0, 0, steering.lanes());
            put(code, RETURN, 0, 0, 0);
        }
        code.putShort(0, (short) instructions(code)).putLong(Long.BYTES, block.address() + PROGRAM);
        return block.address();
    }

    /** Loads it for a TUN device, which does the division itself. Gives its descriptor, or minus errno. */
    static int load(Libc libc, Steering steering) {
        NativeBlock block = libc.scratch();
        ByteBuffer code = block.bytes().position(PROGRAM);
        put(code, MOVE, R1_TO_R6, 0, 0);
        put(code, LOAD_OCTET, 0, 0, steering.versionAt());
        put(code, SHIFT_RIGHT, 0, 0, 4);
        put(code, SKIP_IF_EQUAL, 0, 2, 6);
        for (int key : List.of(steering.keyAt(), steering.ipv6KeyAt())) {
            put(code, LOAD_TWO_OCTETS, 0, 0, key);
            put(code, EXIT, 0, 0, 0);
        }
        int instructions = instructions(code);
        // union bpf_attr
        code.rewind().putInt(SOCKET_FILTER).putInt(instructions);
        code.putLong(block.address() + PROGRAM).putLong(block.address() + LICENSE);
        return libc.call(Call.SYSCALL, BareCalls.SYS_BPF, BPF_PROG_LOAD, block.address(), PROGRAM, 0);
    }

    private static void put(ByteBuffer code, int operation, int registers, int skip, int constant) {
        code.put((byte) operation).put((byte) registers).putShort((short) skip).putInt(constant);
    }

    private static int instructions(ByteBuffer code) {
        return (code.position() - PROGRAM) / INSTRUCTION_BYTES;
    }
}
