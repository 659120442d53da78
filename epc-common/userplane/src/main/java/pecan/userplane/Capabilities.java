package pecan.userplane;

import org.jspecify.annotations.Nullable;
import pecan.userplane.linux.Linux;
import pecan.userplane.linux.TunOffloads;
import pecan.userplane.port.PortGroup;
import pecan.userplane.portable.PortablePorts;

/**
 * What this machine offers the user plane.
 *
 * @param socketBufferBytes the receive buffer that a port is granted; on Linux, {@code net.core.rmem_max} limits it
 * @param tunObstacle why this process cannot create a TUN device, with the cure; null if it can
 */
public record Capabilities(
        boolean linuxPort,
        boolean gro,
        boolean gso,
        int socketBufferBytes,
        @Nullable String tunObstacle,
        TunFeatures tunFeatures) {
    /** What makes a TUN device faster. */
    public record TunFeatures(boolean uso, boolean ioUring, boolean steering) {
        public static final TunFeatures NONE = new TunFeatures(false, false, false);
    }
    /** Looks without binding or creating anything. */
    public static Capabilities probe() {
        if (!Linux.isAvailable()) {
            return new Capabilities(
                    false, false, false, PortablePorts.probeReceiveBufferBytes(), Linux.ABSENT, TunFeatures.NONE);
        }
        Linux.UdpFeatures udp = Linux.probeUdp();
        return new Capabilities(
                true,
                udp.gro(),
                udp.gso(),
                udp.receiveBufferBytes(),
                Linux.tunObstacle(),
                new TunFeatures(
                        Linux.tunOffloads() == TunOffloads.TCP_AND_UDP,
                        Linux.allowsIoUring(),
                        Linux.allowsTunSteering()));
    }

    public boolean tun() {
        return tunObstacle == null;
    }

    /** Whether ports get all the buffer that they ask for, {@link PortGroup#SOCKET_BUFFER_BYTES}. */
    public boolean hasLargeBuffers() {
        return socketBufferBytes >= PortGroup.SOCKET_BUFFER_BYTES;
    }
}
