package pecan.userplane.counters;

/** What one tunnel has forwarded. A relay counts in {@code relayed} alone, and an anchor in the other two. */
public record TunnelCounters(Volume relayed, Volume uplink, Volume downlink) {
    public Volume forwarded() {
        return relayed.plus(uplink).plus(downlink);
    }
}
