package pecan.runtime.capture;

import java.util.List;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;

/**
 * What a recording wants of a tap.
 *
 * @param tapped the addresses of all who record what they send; packets received from them are left out, so that a
 *     capture has each packet once
 * @param packets false to record signals alone
 * @param userPackets the most user packets to record at this node
 */
public record Scope(List<Ipv4Prefix> tapped, boolean packets, int userPackets) {

    boolean covers(Ipv4Address address) {
        return tapped.stream().anyMatch(prefix -> prefix.contains(address));
    }
}
