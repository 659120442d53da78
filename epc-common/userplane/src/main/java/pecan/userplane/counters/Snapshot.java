package pecan.userplane.counters;

import java.util.Map;
import pecan.protocols.identity.Teid;

/**
 * The node's totals and each tunnel's counters, by local TEID, all as they were at one instant.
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
        Map<Teid, TunnelCounters> tunnels) {}
