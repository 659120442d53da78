package pecan.userplane.counters;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import pecan.protocols.identity.Teid;

/**
 * The node's totals and each tunnel's counters, by local TEID, each worker's as they were at one instant.
 *
 * @param ownTraffic what has been forwarded under no rule: neighbour discovery, redirects, and ICMP with SGi
 * @param onlineBytes forwarded under rules that are charged online
 * @param uncollectedOnlineBytes those of them that the P-GW has not yet been told of
 */
public record Snapshot(
        Totals totals,
        Volume ownTraffic,
        long onlineBytes,
        long uncollectedOnlineBytes,
        Map<Teid, TunnelCounters> tunnels) {
    /** With another worker's. */
    public Snapshot plus(Snapshot other) {
        Map<Teid, TunnelCounters> all = new LinkedHashMap<>(tunnels);
        all.putAll(other.tunnels);
        return new Snapshot(
                totals.plus(other.totals),
                ownTraffic.plus(other.ownTraffic),
                onlineBytes + other.onlineBytes,
                uncollectedOnlineBytes + other.uncollectedOnlineBytes,
                Collections.unmodifiableMap(all));
    }
}
