package pecan.protocols.qos;

import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** A {@link Policer} for each direction. */
public final class RateLimit {
    private final BitRates rates;
    private final Policer uplink;
    private final Policer downlink;

    private RateLimit(BitRates rates, LongSupplier clock) {
        this.rates = rates;
        uplink = new Policer(rates.uplink(), clock);
        downlink = new Policer(rates.downlink(), clock);
    }

    /** The present limit if it has these rates, so that saying a rate again gives no new burst. */
    public static RateLimit of(BitRates rates, @Nullable RateLimit present, LongSupplier clock) {
        return present != null && present.rates.equals(rates) ? present : new RateLimit(rates, clock);
    }

    /** Null stands for no limit. */
    public static boolean admits(@Nullable RateLimit limit, boolean uplink, int length) {
        return limit == null || (uplink ? limit.uplink : limit.downlink).admits(length);
    }

    public BitRates rates() {
        return rates;
    }
}
