package pecan.protocols.qos;

/** A rate for each direction: an AMBR, an MBR or a GBR. */
public record BitRates(BitRate uplink, BitRate downlink) {
    public static final BitRates ZERO = eachWay(BitRate.ZERO);

    public static BitRates eachWay(BitRate rate) {
        return new BitRates(rate, rate);
    }

    public BitRates min(BitRates other) {
        return new BitRates(uplink.min(other.uplink), downlink.min(other.downlink));
    }

    public boolean isWithin(BitRates limit) {
        return min(limit).equals(this);
    }

    public BitRates plus(BitRates other) {
        return new BitRates(uplink.plus(other.uplink), downlink.plus(other.downlink));
    }

    @Override
    public String toString() {
        return uplink + " up, " + downlink + " down";
    }
}
