package pecan.userplane.forwarding;

import java.util.List;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.IpPrefix;

/** How a P-GW reaches the packet data network. */
public sealed interface Sgi {
    List<Pool> pools();

    /**
     * The largest packet that SGi delivers when fragmenting is forbidden; the sender of a larger one is told by ICMP.
     * Uplink packets are carried whatever their size, since some devices ignore the MTU that they are given.
     */
    int mtu();

    /** Addresses for UEs, and the gateway's own among them. */
    record Pool(IpPrefix prefix, IpAddress gateway) {}

    /** Packets for these destinations go to this host. */
    record Route(IpPrefix destination, Endpoint via) {}

    /** GRE-in-UDP on the node's address. The route with the longest prefix wins. */
    record Udp(List<Pool> pools, int mtu, List<Route> routes) implements Sgi {
        public Udp {
            pools = List.copyOf(pools);
            routes = List.copyOf(routes);
        }
    }

    /** A TUN device that the P-GW creates and gives the gateway addresses; the kernel routes beyond it. */
    record Tun(List<Pool> pools, int mtu, String device, boolean offloads, boolean ioUring) implements Sgi {
        public Tun {
            pools = List.copyOf(pools);
            if (!device.matches("\\w[\\w.-]{0,14}")) {
                throw new IllegalArgumentException(
                        "expected a device name of up to 15 letters and digits, such as pecan0");
            }
        }
    }
}
