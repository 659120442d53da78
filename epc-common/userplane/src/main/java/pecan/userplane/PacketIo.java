package pecan.userplane;

import pecan.runtime.world.UnavailableException;
import pecan.userplane.linux.Linux;
import pecan.userplane.linux.LinuxPorts;
import pecan.userplane.port.PortGroup;
import pecan.userplane.portable.PortablePorts;

/** How packets reach the engine. In a virtual world every choice means {@link #VIRTUAL}. */
public enum PacketIo {
    /** {@link #LINUX} where it is available, and else {@link #PORTABLE}. */
    AUTO,
    /** Batched system calls and UDP offloads, on x86-64 and aarch64. */
    LINUX,
    /** The JDK's channels. */
    PORTABLE,
    /** The environment's own network, on the node's thread. */
    VIRTUAL;

    /** Opens real ports of this kind, for a thread of the caller's; or throws {@link UnavailableException}. */
    public PortGroup openPorts() {
        return switch (this) {
            case AUTO -> Linux.isAvailable() ? new LinuxPorts() : new PortablePorts();
            case LINUX -> {
                if (!Linux.isAvailable()) {
                    throw new UnavailableException(
                            "The Linux packet path is not available: " + Linux.ABSENT + " Choose auto or portable.");
                }
                yield new LinuxPorts();
            }
            case PORTABLE -> new PortablePorts();
            case VIRTUAL ->
                throw new UnavailableException(
                        "The virtual packet path has no real ports. Choose auto, linux or portable.");
        };
    }
}
