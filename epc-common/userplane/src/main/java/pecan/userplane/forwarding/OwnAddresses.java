package pecan.userplane.forwarding;

import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.IpPrefix;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.Ipv6Prefix;
import pecan.userplane.packet.Icmp;
import pecan.userplane.packet.Icmpv6;
import pecan.userplane.packet.Ipv4Header;
import pecan.userplane.packet.Ipv6Header;

/** The P-GW's pools and its own address in each, and its ICMP of either version. Packets are judged by destination. */
final class OwnAddresses {
    private final Sgi.Pool[] pools;
    private final boolean answersPing;

    /** @param answersPing false where a kernel is behind SGi, and does */
    OwnAddresses(List<Sgi.Pool> pools, boolean answersPing) {
        this.pools = pools.toArray(Sgi.Pool[]::new);
        this.answersPing = answersPing;
    }

    static boolean covers(IpPrefix prefix, ByteBuffer buffer, int at) {
        return Ipv6Header.isClaimed(buffer, at)
                ? prefix instanceof Ipv6Prefix ipv6
                        && ipv6.contains(
                                Ipv6Header.destinationPrefix(buffer, at), Ipv6Header.destinationInterface(buffer, at))
                : prefix instanceof Ipv4Prefix ipv4 && ipv4.contains(Ipv4Header.destination(buffer, at));
    }

    boolean isInPools(ByteBuffer buffer, int at) {
        return gatewayFor(buffer, at) != null;
    }

    boolean isGateway(ByteBuffer buffer, int at) {
        return switch (gatewayFor(buffer, at)) {
            case null -> false;
            case Ipv4Address ipv4 -> ipv4.bits() == Ipv4Header.destination(buffer, at);
            case Ipv6Address ipv6 ->
                ipv6.high() == Ipv6Header.destinationPrefix(buffer, at)
                        && ipv6.low() == Ipv6Header.destinationInterface(buffer, at);
        };
    }

    /** Whether it is an echo request that is ours to answer. */
    boolean isPing(ByteBuffer buffer, int at, int length) {
        return answersPing
                && isGateway(buffer, at)
                && (Ipv6Header.isClaimed(buffer, at)
                        ? Icmpv6.isEchoRequest(buffer, at, length)
                        : Icmp.isEchoRequest(buffer, at, length));
    }

    /** Returns where the reply starts. It ends where the request did. */
    static int toEchoReply(ByteBuffer buffer, int at, int length) {
        if (Ipv6Header.isClaimed(buffer, at)) {
            Icmpv6.toEchoReply(buffer, at, length);
            return at;
        }
        return Icmp.toEchoReply(buffer, at, length);
    }

    /** Whether its sender must be told if it exceeds the MTU. */
    static boolean mustStayWhole(ByteBuffer buffer, int at, int length) {
        return Ipv6Header.isClaimed(buffer, at)
                ? length > Icmpv6.SMALLEST_MTU
                : Ipv4Header.forbidsFragmenting(buffer, at);
    }

    /** How far before the offending packet an error message starts. */
    static int errorPrefix(ByteBuffer buffer, int at) {
        return Ipv6Header.isClaimed(buffer, at) ? Icmpv6.ERROR_PREFIX : Icmp.ERROR_PREFIX;
    }

    /** Returns the length of the error, or zero if the packet deserves none. */
    int toTooBig(ByteBuffer buffer, int at, int length, int mtu) {
        return switch (gatewayFor(buffer, at)) {
            case Ipv4Address gateway
            when Icmp.deservesError(buffer, at, length) ->
                Icmp.toFragmentationNeeded(buffer, at, length, gateway.bits(), mtu);
            case Ipv6Address gateway
            when Icmpv6.deservesError(buffer, at, length) ->
                Icmpv6.toPacketTooBig(buffer, at, length, gateway, Math.max(mtu, Icmpv6.SMALLEST_MTU));
            case null, default -> 0;
        };
    }

    private @Nullable IpAddress gatewayFor(ByteBuffer buffer, int at) {
        for (Sgi.Pool pool : pools) {
            if (covers(pool.prefix(), buffer, at)) {
                return pool.gateway();
            }
        }
        return null;
    }
}
