package pecan.userplane.counters;

import java.util.Map;
import pecan.protocols.identity.Teid;

/**
 * The node's totals and each tunnel's counters, by local TEID, all as they were at one instant.
 *
 * @param ownTraffic what has been forwarded on no tunnel: ICMP between the gateway and the packet data network
 */
public record Snapshot(Totals totals, Volume ownTraffic, Map<Teid, TunnelCounters> tunnels) {}
