package pecan.userplane.linux;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.ip.Ipv6Address;
import pecan.runtime.linux.Capability;
import pecan.runtime.linux.Libc;
import pecan.runtime.linux.Libc.Call;
import pecan.runtime.linux.NativeBlock;
import pecan.runtime.world.UnavailableException;
import pecan.userplane.port.Lane;
import pecan.userplane.port.PacketDevice;
import pecan.userplane.port.Steering;

/** Creates a TUN device, or adds a queue to it. */
final class TunSetup {
    private static final Logger LOG = LoggerFactory.getLogger(TunSetup.class);
    private static final String CLONE_DEVICE = "/dev/net/tun";
    private static final String NEEDS_PRIVILEGE =
            "it needs CAP_NET_ADMIN. Run as root or with that capability, or set pgw.sgi=udp, which needs none.";

    private static final int O_RDWR = 2;
    private static final long TUNSETIFF = 0x400454caL;
    private static final long TUNSETOFFLOAD = 0x400454d0L;
    private static final long TUNSETSTEERINGEBPF = 0x800454e0L;
    private static final int IFR_FLAGS = 16;
    private static final int IFF_TUN_NO_PI = 0x1001;
    private static final int IFF_MULTI_QUEUE = 0x100;
    private static final int IFF_VNET_HDR = 0x4000;
    private static final int IFF_TUN_EXCL = 0x8000;
    private static final int CSUM_TSO4_TSO6 = 0x07;
    private static final int USO4_USO6 = 0x60;

    /** Packets that wait for a worker: enough to ride out a pause of the JVM. */
    private static final int QUEUE_LENGTH = 4096;

    record Queue(int descriptor, TunOffloads offloads) {}

    private TunSetup() {}

    static Queue open(Libc libc, PacketDevice.Settings settings, Lane lane) {
        int descriptor = openCloneDevice(libc);
        try {
            if (descriptor < 0) {
                throw new UnavailableException(unopened(descriptor));
            }
            // Without exclusion, a second P-GW would become more queues of the first one's device.
            int queues = lane.count() == 1 ? 0 : IFF_MULTI_QUEUE | (lane.isFirst() ? IFF_TUN_EXCL : 0);
            int flags = IFF_TUN_NO_PI | queues | (settings.offloads() ? IFF_VNET_HDR : 0);
            NativeBlock request = libc.scratch();
            request.bytes().put(settings.name().getBytes(UTF_8)).putShort(IFR_FLAGS, (short) flags);
            check(libc.call(Call.IOCTL, descriptor, TUNSETIFF, request.address()));
            TunOffloads offloads = offload(libc, descriptor, settings.offloads());
            if (lane.isFirst()) {
                configure(libc, settings);
            } else if (lane.index() == 1) {
                steer(libc, descriptor, Steering.byDestination(lane.count(), 0));
            }
            return new Queue(descriptor, offloads);
        } catch (UnavailableException e) {
            libc.close(descriptor);
            throw new UnavailableException("TUN device " + settings.name() + " cannot be created: " + e.getMessage());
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
        return Capability.NET_ADMIN.isHeld() ? null : NEEDS_PRIVILEGE;
    }

    private static TunOffloads offload(Libc libc, int descriptor, boolean wanted) {
        if (wanted && libc.call(Call.IOCTL, descriptor, TUNSETOFFLOAD, CSUM_TSO4_TSO6 | USO4_USO6) == 0) {
            return TunOffloads.TCP_AND_UDP;
        }
        // A persistent device keeps what its last user asked for.
        check(libc.call(Call.IOCTL, descriptor, TUNSETOFFLOAD, wanted ? CSUM_TSO4_TSO6 : 0));
        return wanted ? TunOffloads.TCP : TunOffloads.NONE;
    }

    private static void steer(Libc libc, int descriptor, Steering steering) {
        int program = SteeringPrograms.load(libc, steering);
        NativeBlock argument = libc.scratch();
        argument.bytes().putInt(program);
        int result = program < 0 ? program : libc.call(Call.IOCTL, descriptor, TUNSETSTEERINGEBPF, argument.address());
        libc.close(program);
        if (result < 0) {
            LOG.warn(
                    "the TUN device cannot steer by UE address ({}), so workers pass packets to each other. It needs CAP_BPF.",
                    Libc.describe(result));
        }
    }

    private static int openCloneDevice(Libc libc) {
        return libc.call(Call.OPEN, libc.string(CLONE_DEVICE), O_RDWR | Libc.O_NONBLOCK | Libc.O_CLOEXEC, 0);
    }

    private static String unopened(int result) {
        return CLONE_DEVICE + " does not open (" + Libc.describe(result) + "). Run with that device and CAP_NET_ADMIN"
                + " (in Docker: --device " + CLONE_DEVICE + " --cap-add NET_ADMIN), or set pgw.sgi=udp.";
    }

    private static void configure(Libc libc, PacketDevice.Settings settings) {
        int index = libc.call(Call.IF_NAMETOINDEX, libc.string(settings.name()), 0, 0);
        try (Netlink netlink = new Netlink(libc)) {
            // This fails on a kernel without IPv6, which is as good.
            netlink.suppressIpv6LinkLocal(index);
            check(netlink.bringUp(index, settings.mtu(), QUEUE_LENGTH));
            for (PacketDevice.Address address : settings.addresses()) {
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
}
