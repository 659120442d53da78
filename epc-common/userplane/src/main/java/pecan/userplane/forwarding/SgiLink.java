package pecan.userplane.forwarding;

import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.userplane.port.DatagramSink;
import pecan.userplane.port.PacketSink;
import pecan.userplane.port.Receipt;

/** The way out to the packet data network, as {@link Sgi} chose it. */
public abstract sealed class SgiLink {
    private final Sgi.Pool[] pools;

    private SgiLink(List<Sgi.Pool> pools) {
        this.pools = pools.toArray(Sgi.Pool[]::new);
    }

    /** For a node without SGi. */
    public static SgiLink none() {
        return new Absent();
    }

    public static SgiLink over(Sgi.Udp settings, DatagramSink port) {
        return new Gre(settings, port);
    }

    public static SgiLink over(Sgi.Tun settings, PacketSink device) {
        return new Kernel(settings, device);
    }

    /** Returns false if there is no route; otherwise the receipt is told. The headroom may be overwritten. */
    abstract boolean send(ByteBuffer buffer, int at, int length, Receipt receipt);

    void flush() {}

    /** Whether the gateway's own ICMP is ours to write, there being no kernel behind the link. */
    boolean leavesIcmpToUs() {
        return true;
    }

    /** The MTU that is ours to enforce. */
    int mtu() {
        return Integer.MAX_VALUE;
    }

    final boolean isGateway(int address) {
        for (Sgi.Pool pool : pools) {
            if (pool.gateway().bits() == address) {
                return true;
            }
        }
        return false;
    }

    final Sgi.@Nullable Pool poolOf(int address) {
        for (Sgi.Pool pool : pools) {
            if (covers(pool.prefix(), address)) {
                return pool;
            }
        }
        return null;
    }

    private static boolean covers(Ipv4Prefix prefix, int address) {
        return (address & prefix.mask()) == prefix.network().bits();
    }

    private static final class Absent extends SgiLink {
        Absent() {
            super(List.of());
        }

        @Override
        boolean send(ByteBuffer buffer, int at, int length, Receipt receipt) {
            return false;
        }
    }

    private static final class Gre extends SgiLink {
        private final DatagramSink port;
        private final Sgi.Route[] longestFirst;
        private final int mtu;

        Gre(Sgi.Udp settings, DatagramSink port) {
            super(settings.pools());
            this.port = port;
            mtu = settings.mtu();
            longestFirst = settings.routes().stream()
                    .sorted(Comparator.comparingInt(
                            route -> -route.destination().length()))
                    .toArray(Sgi.Route[]::new);
        }

        @Override
        boolean send(ByteBuffer buffer, int at, int length, Receipt receipt) {
            int destination = Ipv4Header.destination(buffer, at);
            for (Sgi.Route route : longestFirst) {
                if (covers(route.destination(), destination)) {
                    int start = at - GreHeader.SHORTEST;
                    GreHeader.write(buffer, start);
                    port.send(
                            route.via().address().bits(),
                            route.via().port(),
                            buffer,
                            start,
                            GreHeader.SHORTEST + length,
                            receipt,
                            length);
                    return true;
                }
            }
            return false;
        }

        @Override
        void flush() {
            port.flush();
        }

        @Override
        int mtu() {
            return mtu;
        }
    }

    private static final class Kernel extends SgiLink {
        private final PacketSink device;

        Kernel(Sgi.Tun settings, PacketSink device) {
            super(settings.pools());
            this.device = device;
        }

        @Override
        boolean send(ByteBuffer buffer, int at, int length, Receipt receipt) {
            device.write(buffer, at, length, receipt);
            return true;
        }

        @Override
        void flush() {
            device.flush();
        }

        @Override
        boolean leavesIcmpToUs() {
            return false;
        }
    }
}
