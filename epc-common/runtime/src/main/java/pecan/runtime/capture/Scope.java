package pecan.runtime.capture;

import java.util.List;
import java.util.Set;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;

/**
 * What a recording wants of a tap.
 *
 * @param tapped the addresses of all who record what they send; packets received from them are left out, so that a
 *     capture has each packet once
 * @param extras what it wants beside the signals
 * @param userPackets the most user packets to record at this node
 */
public record Scope(List<Ipv4Prefix> tapped, Set<Extra> extras, int userPackets) {
    public enum Extra {
        PACKETS,
        /** Each signal's {@link Signal#content}. Like packets, those hold session keys. */
        CONTENTS
    }

    boolean wants(Extra extra) {
        return extras.contains(extra);
    }

    boolean covers(Ipv4Address address) {
        return tapped.stream().anyMatch(prefix -> prefix.contains(address));
    }
}
