package pecan.userplane.forwarding;

import java.nio.ByteBuffer;
import org.agrona.collections.Int2ObjectHashMap;
import org.agrona.collections.Long2LongHashMap;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import pecan.userplane.packet.Ipv4Header;
import pecan.userplane.packet.Ipv6Header;
import pecan.userplane.port.Lane;
import pecan.userplane.port.Preview;

/**
 * One worker's PDN connections by address, and the way to the others'. An address belongs to the lane that the kernel
 * steers it to. If its connection is with another worker, as the second address of a dual stack may be, that lane is told.
 */
final class Addressees {
    private final Int2ObjectHashMap<Pdn> byIpv4 = new Int2ObjectHashMap<>();
    /** By the /64, since a UE chooses its own interface identifiers. */
    private final Long2ObjectHashMap<Pdn> byIpv6 = new Long2ObjectHashMap<>();

    private final Long2LongHashMap elsewhere = new Long2LongHashMap(-1);
    private final Siblings siblings;
    private final Lane lane;

    Addressees(Siblings siblings) {
        this.siblings = siblings;
        lane = siblings.lane();
    }

    void add(Pdn pdn) {
        if (pdn.address.ipv4() != null) {
            byIpv4.put(pdn.address.ipv4().bits(), pdn);
            announce(pdn.address.ipv4().bits(), true);
        }
        if (pdn.address.ipv6() != null) {
            byIpv6.put(pdn.address.ipv6().high(), pdn);
            announce(pdn.address.ipv6().high(), true);
        }
    }

    void remove(Pdn pdn) {
        if (pdn.address.ipv4() != null && byIpv4.remove(pdn.address.ipv4().bits(), pdn)) {
            announce(pdn.address.ipv4().bits(), false);
        }
        if (pdn.address.ipv6() != null && byIpv6.remove(pdn.address.ipv6().high(), pdn)) {
            announce(pdn.address.ipv6().high(), false);
        }
    }

    /** For IP packets that start so far into their frame. It does nothing for IPv6. */
    Preview lookahead(int ipAt) {
        return new Lookahead<>(byIpv4, ipAt + Ipv4Header.DESTINATION, pdn -> pdn.touch(false));
    }

    /** This worker's connection with the packet's destination. */
    @Nullable
    Pdn find(ByteBuffer buffer, int at) {
        return Ipv6Header.isClaimed(buffer, at)
                ? byIpv6.get(Ipv6Header.destinationPrefix(buffer, at))
                : byIpv4.get(Ipv4Header.destination(buffer, at));
    }

    /** The worker to ask about a destination that was not found. It is this one if nobody has it. */
    int laneFor(ByteBuffer buffer, int at) {
        long key = Ipv6Header.isClaimed(buffer, at)
                ? Ipv6Header.destinationPrefix(buffer, at)
                : Ipv4Header.destination(buffer, at);
        long owner = elsewhere.get(key);
        return owner < 0 ? lane.of(key) : (int) owner;
    }

    private void announce(long key, boolean here) {
        int owner = lane.index();
        if (lane.of(key) != owner) {
            siblings.submit(lane.of(key), sibling -> sibling.addressees().note(key, owner, here));
        }
    }

    private void note(long key, int owner, boolean there) {
        if (there) {
            elsewhere.put(key, owner);
        } else {
            elsewhere.remove(key, owner);
        }
    }
}
