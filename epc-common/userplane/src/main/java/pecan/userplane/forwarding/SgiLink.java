package pecan.userplane.forwarding;

import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import pecan.protocols.ip.Endpoint;
import pecan.userplane.packet.Ipv6Header;
import pecan.userplane.port.DatagramSink;
import pecan.userplane.port.PacketSink;
import pecan.userplane.port.Receipt;

/** The way out to the packet data network, as {@link Sgi} chose it. */
public abstract sealed class SgiLink {
    private final OwnAddresses own;

    private SgiLink(OwnAddresses own) {
        this.own = own;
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

    /** The MTU that is ours to enforce. */
    int mtu() {
        return Integer.MAX_VALUE;
    }

    final OwnAddresses own() {
        return own;
    }

    private static final class Absent extends SgiLink {
        Absent() {
            super(new OwnAddresses(List.of(), false));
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
            super(new OwnAddresses(settings.pools(), true));
            this.port = port;
            mtu = settings.mtu();
            longestFirst = settings.routes().stream()
                    .sorted(Comparator.comparingInt(
                            route -> -route.destination().length()))
                    .toArray(Sgi.Route[]::new);
        }

        @Override
        boolean send(ByteBuffer buffer, int at, int length, Receipt receipt) {
            for (Sgi.Route route : longestFirst) {
                if (OwnAddresses.covers(route.destination(), buffer, at)) {
                    int start = at - GreHeader.SHORTEST;
                    GreHeader.write(buffer, start, Ipv6Header.isClaimed(buffer, at));
                    Endpoint via = route.via();
                    port.send(
                            via.address().bits(),
                            via.port(),
                            0,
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
            super(new OwnAddresses(settings.pools(), false));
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
    }
}
