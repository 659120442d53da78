package pecan.protocols.ip;

import static java.time.Duration.ofHours;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** As much of RFC 4861 as the link between a UE and its P-GW has, TS 29.061 §11.2.1.3. */
public final class NeighbourDiscovery {
    /** The P-GW's link-local address. No UE is given this interface identifier. */
    public static final Ipv6Address ROUTER = new Ipv6Address(Ipv6Address.LINK_LOCAL, 1);

    /** The defaults of TS 29.061 §11.2.1.3.4. */
    public static final Duration ADVERTISEMENT_INTERVAL = ofHours(6);

    private static final int ROUTER_LIFETIME_SECONDS = 3 * (int) ADVERTISEMENT_INTERVAL.toSeconds();
    private static final int FOREVER = -1;
    private static final Ipv6Address ALL_NODES = new Ipv6Address(0xff02L << 48, 1);
    private static final Ipv6Address ALL_ROUTERS = new Ipv6Address(0xff02L << 48, 2);

    private static final int ROUTER_SOLICITATION = 133;
    private static final int ROUTER_ADVERTISEMENT = 134;
    private static final int NEIGHBOUR_SOLICITATION = 135;
    private static final int NEIGHBOUR_ADVERTISEMENT = 136;

    private static final int PREFIX_OPTION = 3;
    private static final int MTU_OPTION = 5;
    private static final int DNS_OPTION = 25;
    private static final int AUTONOMOUS = 0x40;
    private static final int ROUTER_SOLICITED_OVERRIDE = 0xe000_0000;

    private NeighbourDiscovery() {}

    public static IpPacket routerSolicitation(long interfaceId) {
        return IpPacket.icmp(
                new Ipv6Address(Ipv6Address.LINK_LOCAL, interfaceId),
                ALL_ROUTERS,
                ROUTER_SOLICITATION,
                Octets.zeros(4));
    }

    public static boolean isRouterSolicitation(IpPacket packet) {
        return is(packet, ROUTER_SOLICITATION);
    }

    /** The prefix is for addresses and not on-link, so that the UE sends everything to its router. */
    public static IpPacket routerAdvertisement(Ipv6Prefix prefix, int mtu, List<Ipv6Address> dns) {
        OctetWriter body =
                new OctetWriter().u16(0).u16(ROUTER_LIFETIME_SECONDS).i32(0).i32(0);
        body.u8(PREFIX_OPTION).u8(4).u8(prefix.length()).u8(AUTONOMOUS);
        body.i32(FOREVER).i32(FOREVER).i32(0).octets(prefix.network().encode());
        body.u8(MTU_OPTION).u8(1).u16(0).i32(mtu);
        if (!dns.isEmpty()) {
            body.u8(DNS_OPTION).u8(1 + 2 * dns.size()).u16(0).i32(FOREVER);
            dns.forEach(server -> body.octets(server.encode()));
        }
        return IpPacket.icmp(ROUTER, ALL_NODES, ROUTER_ADVERTISEMENT, body.toOctets());
    }

    /** The prefix, if the packet is an advertisement that a host must believe. Throws {@link MalformedException}. */
    public static Optional<Ipv6Prefix> advertisedPrefix(IpPacket packet) {
        if (is(packet, ROUTER_ADVERTISEMENT)
                && packet.source() instanceof Ipv6Address router
                && router.high() == Ipv6Address.LINK_LOCAL) {
            OctetReader in = packet.payload().reader();
            in.skip(16);
            while (in.hasMore()) {
                int type = in.u8();
                OctetReader option = in.part(8 * in.u8() - 2);
                if (type == PREFIX_OPTION && option.u8() == Long.SIZE && (option.u8() & AUTONOMOUS) != 0) {
                    option.skip(12);
                    return Optional.of(Ipv6Address.read(option).link());
                }
            }
        }
        return Optional.empty();
    }

    /** The router's answer to a UE that checks whether it is still there, §7.2.4. */
    public static Optional<IpPacket> reachabilityAnswer(IpPacket packet) {
        boolean asks = is(packet, NEIGHBOUR_SOLICITATION)
                && packet.payload().length() >= 24
                && packet.payload().slice(8, 24).equals(ROUTER.encode())
                && !packet.source().equals(Ipv6Address.ANY);
        Octets body = new OctetWriter()
                .i32(ROUTER_SOLICITED_OVERRIDE)
                .octets(ROUTER.encode())
                .toOctets();
        return asks
                ? Optional.of(IpPacket.icmp(ROUTER, packet.source(), NEIGHBOUR_ADVERTISEMENT, body))
                : Optional.empty();
    }

    private static boolean is(IpPacket packet, int type) {
        return packet.protocol().equals(IpProtocol.ICMPV6)
                && !packet.payload().isEmpty()
                && packet.payload().get(0) == type;
    }
}
