package pecan.userplane.counters;

import java.util.Map;
import pecan.protocols.identity.Teid;

/** The node's totals and each tunnel's counters, by local TEID, all as they were at one instant. */
public record Snapshot(Totals totals, Map<Teid, TunnelCounters> tunnels) {}
