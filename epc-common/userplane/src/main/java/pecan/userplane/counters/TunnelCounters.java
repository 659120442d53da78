package pecan.userplane.counters;

/** What one tunnel has forwarded. A relay counts in {@code relayed} alone, and an anchor in the other two. */
public record TunnelCounters(Volume relayed, Volume uplink, Volume downlink) {
    public static final TunnelCounters ZERO = new TunnelCounters(Volume.ZERO, Volume.ZERO, Volume.ZERO);

    public TunnelCounters plus(TunnelCounters other) {
        return new TunnelCounters(
                relayed.plus(other.relayed), uplink.plus(other.uplink), downlink.plus(other.downlink));
    }

    public Volume forwarded() {
        return relayed.plus(uplink).plus(downlink);
    }
}
