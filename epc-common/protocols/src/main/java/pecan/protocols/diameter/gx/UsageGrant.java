package pecan.protocols.diameter.gx;

import static pecan.protocols.diameter.AvpCode.ietf;
import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.credit.CreditAvps;

/**
 * Usage-Monitoring-Information from the PCRF, TS 29.212 §4.5.16. Once the P-GW has reported a key, it goes on
 * monitoring it only if the answer grants more.
 *
 * @param key empty, with {@code reportNow}, for all keys
 * @param octets report when this many have passed since the last report, both directions together
 * @param disable report what has passed, and stop
 */
public record UsageGrant(String key, @Nullable Long octets, Level level, boolean reportNow, boolean disable) {
    /** Usage-Monitoring-Level (§5.3.61), from 0. */
    public enum Level {
        SESSION,
        RULE,
        ADC_RULE
    }

    static final AvpType<UsageGrant> AVP = GxAvps.USAGE_MONITORING.grouped(Layout.of(
            UsageGrant.class,
            optional(GxAvps.MONITORING_KEY).absentWhen(""),
            optional(ietf("Granted-Service-Unit", 431).grouped(optional(CreditAvps.CC_TOTAL_OCTETS))),
            optional(tgpp("Usage-Monitoring-Level", 1068).ignorable().enumerated(Level.class, 0))
                    .orElse(Level.RULE),
            GxAvps.flag(tgpp("Usage-Monitoring-Report", 1069).ignorable(), 0),
            GxAvps.flag(tgpp("Usage-Monitoring-Support", 1070).ignorable(), 0)));

    public static UsageGrant forSession(String key, long octets) {
        return new UsageGrant(key, octets, Level.SESSION, false, false);
    }
}
