package pecan.userplane.linux;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.ip.Ipv6Address;
import pecan.runtime.world.UnavailableException;
import pecan.userplane.linux.Libc.Call;
import pecan.userplane.port.DatagramPort;
import pecan.userplane.port.PacketDevice;
import pecan.userplane.port.Receipt;

/** A TUN device that lasts as long as it is open. */
final class TunDevice implements PacketDevice {
    private static final Logger LOG = LoggerFactory.getLogger(TunDevice.class);
    private static final String CLONE_DEVICE = "/dev/net/tun";
    private static final String NEEDS_PRIVILEGE =
            "it needs CAP_NET_ADMIN. Run as root or with that capability, or set pgw.sgi=udp, which needs none.";
    private static final int CAP_NET_ADMIN = 12;
    private static final int O_RDWR = 2;
    private static final int TUNSETIFF = 0x400454ca;
    private static final int IFR_FLAGS = 16;
    private static final short IFF_TUN_NO_PI = 0x1001;
    /** Packets that wait for the worker: enough to ride out a pause of the JVM. */
    private static final int QUEUE_LENGTH = 4096;

    private static final int BATCH = 64;
    private static final int LARGEST_PACKET = 65_535;
    private static final int BUFFER_BYTES = 3 * LARGEST_PACKET;

    private final Libc libc;
    private final int descriptor;
    private final BooleanSupplier readable;
    private final NativeBlock incoming = NativeBlock.forPackets(BUFFER_BYTES);
    private final int[] incomingLengths = new int[BATCH];
    private final NativeBlock outgoing = NativeBlock.forPackets(BUFFER_BYTES);
    private final int[] lengths = new int[BATCH];
    private final Receipt[] receipts = new Receipt[BATCH];
    private int waiting;
    private int used;

    private TunDevice(Libc libc, int descriptor, BooleanSupplier readable) {
        this.libc = libc;
        this.descriptor = descriptor;
        this.readable = readable;
    }

    static TunDevice create(String name, int mtu, List<Address> addresses, Poll poll) {
        Libc libc = new Libc();
        int descriptor = openCloneDevice(libc);
        try {
            if (descriptor < 0) {
                throw new UnavailableException(unopened(descriptor));
            }
            NativeBlock request = libc.scratch();
            request.bytes().put(name.getBytes(UTF_8)).putShort(IFR_FLAGS, IFF_TUN_NO_PI);
            check(libc.call(Call.IOCTL, descriptor, TUNSETIFF, request.address()));
            configure(libc, libc.call(Call.IF_NAMETOINDEX, libc.string(name), 0, 0), mtu, addresses);
            return new TunDevice(libc, descriptor, poll.watch(descriptor));
        } catch (UnavailableException e) {
            libc.close(descriptor);
            throw new UnavailableException("TUN device " + name + " cannot be created: " + e.getMessage());
        }
    }

    /** Judges without creating a device, which the rest of the system would notice. */
    static @Nullable String obstacle() {
        Libc libc = new Libc();
        int descriptor = openCloneDevice(libc);
        if (descriptor < 0) {
            return unopened(descriptor);
        }
        libc.close(descriptor);
        try {
            boolean capable = Files.readAllLines(Path.of("/proc/self/status")).stream()
                    .filter(line -> line.startsWith("CapEff:"))
                    .anyMatch(line ->
                            new BigInteger(line.substring(line.indexOf(':') + 1).strip(), 16).testBit(CAP_NET_ADMIN));
            return capable ? null : NEEDS_PRIVILEGE;
        } catch (IOException e) {
            return "this process's capabilities are unknown, because /proc is not mounted.";
        }
    }

    private static int openCloneDevice(Libc libc) {
        return libc.call(Call.OPEN, libc.string(CLONE_DEVICE), O_RDWR | Libc.O_NONBLOCK | Libc.O_CLOEXEC, 0);
    }

    private static String unopened(int result) {
        return CLONE_DEVICE + " does not open (" + Libc.describe(result) + "). Run with that device and CAP_NET_ADMIN"
                + " (in Docker: --device " + CLONE_DEVICE + " --cap-add NET_ADMIN), or set pgw.sgi=udp.";
    }

    private static void configure(Libc libc, int index, int mtu, List<Address> addresses) {
        try (Netlink netlink = new Netlink(libc)) {
            // This fails on a kernel without IPv6, which is as good.
            netlink.suppressIpv6LinkLocal(index);
            check(netlink.bringUp(index, mtu, QUEUE_LENGTH));
            for (Address address : addresses) {
                int result = netlink.addAddress(index, address);
                if (result < 0 && address.address() instanceof Ipv6Address) {
                    LOG.warn(
                            "SGi carries no IPv6, since the TUN device refuses {} ({}). It needs IPv6 in the kernel, and an MTU of 1280 or more.",
                            address.address(),
                            Libc.describe(result));
                } else {
                    check(result);
                }
            }
        }
    }

    private static void check(int result) {
        if (result < 0) {
            throw new UnavailableException(
                    switch (-result) {
                        case Libc.EPERM -> NEEDS_PRIVILEGE;
                        case Libc.EBUSY -> "another program holds it. Stop that program, or configure another name.";
                        default ->
                            Libc.describe(result) + ". Check the MTU, and that no other kind of device has that name.";
                    });
        }
    }

    @Override
    public int receive(Receiver receiver) {
        int packets = readBatch();
        int offset = DatagramPort.HEADROOM;
        for (int packet = 0; packet < packets; packet++) {
            receiver.packet(incoming.bytes(), offset, incomingLengths[packet]);
            offset += incomingLengths[packet];
        }
        return packets;
    }

    /** Packets lie end to end, as in a train: each one's headroom is what has been handed over before it. */
    private int readBatch() {
        int packets = 0;
        int offset = DatagramPort.HEADROOM;
        while (packets < BATCH && offset + LARGEST_PACKET <= BUFFER_BYTES) {
            int length = BareCalls.read(descriptor, incoming.address() + offset, LARGEST_PACKET);
            if (length <= 0) {
                break;
            }
            incomingLengths[packets++] = length;
            offset += length;
        }
        return packets;
    }

    @Override
    public void write(ByteBuffer buffer, int offset, int length, Receipt receipt) {
        if (waiting == BATCH || used + length > outgoing.bytes().capacity()) {
            flush();
        }
        outgoing.bytes().put(used, buffer, offset, length);
        lengths[waiting] = length;
        receipts[waiting++] = receipt;
        used += length;
    }

    /** Each packet still takes a system call, but in one run they leave the packet logic's caches alone. */
    @Override
    public void flush() {
        long address = outgoing.address();
        for (int packet = 0; packet < waiting; packet++) {
            int length = lengths[packet];
            if (BareCalls.write(descriptor, address, length) == length) {
                receipts[packet].sent(length);
            } else {
                receipts[packet].refused(length);
            }
            address += length;
        }
        waiting = 0;
        used = 0;
    }

    @Override
    public boolean isReadable() {
        return readable.getAsBoolean();
    }

    void close() {
        libc.close(descriptor);
    }
}
