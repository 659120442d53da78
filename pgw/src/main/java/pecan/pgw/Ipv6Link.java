package pecan.pgw;

import java.util.List;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.Ipv6Prefix;
import pecan.protocols.ip.NeighbourDiscovery;
import pecan.runtime.world.Timer;
import pecan.userplane.packet.Icmpv6;

/** The router's end of a PDN connection's IPv6 link, TS 29.061 §11.2.1.3.2a: it tells the UE its prefix. */
final class Ipv6Link {
    private final Session session;
    private final Ipv6Prefix prefix;
    private Timer next = Timer.NONE;

    /** The first advertisement waits in the S-GW until the UE has its bearer. */
    Ipv6Link(Session session, Ipv6Prefix prefix) {
        this.session = session;
        this.prefix = prefix;
        advertise();
    }

    void received(IpPacket packet) {
        if (NeighbourDiscovery.isRouterSolicitation(packet) && !session.isClosed()) {
            advertise();
        }
        NeighbourDiscovery.reachabilityAnswer(packet)
                .ifPresent(session.defaultBearer().tunnel()::say);
    }

    void stop() {
        next.cancel();
    }

    private void advertise() {
        List<Ipv6Address> dns = session.network().config().dns().stream()
                .filter(Ipv6Address.class::isInstance)
                .map(Ipv6Address.class::cast)
                .toList();
        int mtu = Math.max(session.pgw().config().mtu(), Icmpv6.SMALLEST_MTU);
        session.defaultBearer().tunnel().say(NeighbourDiscovery.routerAdvertisement(prefix, mtu, dns));
        next.cancel();
        next = session.pgw().env().schedule(NeighbourDiscovery.ADVERTISEMENT_INTERVAL, this::advertise);
    }
}
