package pecan.runtime.config;

import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.text.Literal;

/** A rate for each direction as people write it: {@code 100Mbps} for both, or {@code 10Mbps/100Mbps} for up and down. */
public record RatePair(BitRates rates) implements Literal {
    public static RatePair parse(String text) {
        // The slash between the two is followed by a digit, unlike the one in "Mbit/s".
        String[] parts = text.split("\\s*/\\s*(?=\\d)", 2);
        return new RatePair(new BitRates(BitRate.parse(parts[0]), BitRate.parse(parts[parts.length - 1])));
    }

    @Override
    public String toString() {
        return rates.uplink().equals(rates.downlink())
                ? rates.uplink().toString()
                : rates.uplink() + "/" + rates.downlink();
    }
}
