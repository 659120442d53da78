package pecan.protocols.diameter.s6a;

import static java.util.Objects.requireNonNullElse;
import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.oneOrMore;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.required;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.s6a.SubscriptionData.Barring;
import pecan.protocols.diameter.s6a.SubscriptionData.NetworkAccessMode;
import pecan.protocols.diameter.s6a.SubscriptionData.Status;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.qos.BitRates;

/** Subscription-Data as Insert Subscriber Data gives it, TS 29.272 §5.2.2.1.2: what is null stays as it was. */
public record SubscriptionChange(
        @Nullable Status status,
        @Nullable Msisdn msisdn,
        @Nullable NetworkAccessMode accessMode,
        @Nullable Set<Barring> barring,
        @Nullable BitRates ambr,
        @Nullable Apns apns) {
    /**
     * APN-Configuration-Profile, §7.3.34.
     *
     * @param complete these replace all the stored ones; otherwise only those with the same context ids
     */
    public record Apns(int defaultContextId, boolean complete, List<ApnConfiguration> configurations) {
        private ApnProfile applyTo(ApnProfile stored) {
            Map<Integer, ApnConfiguration> all = new LinkedHashMap<>();
            if (!complete) {
                stored.configurations().forEach(apn -> all.put(apn.contextId(), apn));
            }
            configurations.forEach(apn -> all.put(apn.contextId(), apn));
            return new ApnProfile(defaultContextId, List.copyOf(all.values()));
        }
    }

    static final AvpType<SubscriptionChange> AVP = tgpp("Subscription-Data", 1400)
            .grouped(Layout.of(
                    SubscriptionChange.class,
                    optional(SubscriptionData.STATUS),
                    optional(SubscriptionData.MSISDN),
                    optional(SubscriptionData.ACCESS_MODE),
                    optional(SubscriptionData.BARRING),
                    optional(S6aAvps.AMBR),
                    optional(ApnProfile.CODE.grouped(Layout.of(
                            Apns.class,
                            required(S6aAvps.CONTEXT_IDENTIFIER),
                            required(ApnProfile.ALL_INCLUDED),
                            oneOrMore(ApnConfiguration.AVP))))));

    /** Replaces all of a subscription. */
    public static SubscriptionChange to(SubscriptionData data) {
        return new SubscriptionChange(
                data.status(),
                data.msisdn(),
                data.accessMode(),
                data.barring().isEmpty() ? null : data.barring(),
                data.ambr(),
                new Apns(data.apns().defaultContextId(), true, data.apns().configurations()));
    }

    /** A status comes with all the barring that there is, so SERVICE_GRANTED alone lifts it. */
    public SubscriptionData applyTo(SubscriptionData stored) {
        return new SubscriptionData(
                requireNonNullElse(status, stored.status()),
                msisdn != null ? msisdn : stored.msisdn(),
                requireNonNullElse(accessMode, stored.accessMode()),
                requireNonNullElse(barring, status == null ? stored.barring() : Set.of()),
                requireNonNullElse(ambr, stored.ambr()),
                apns == null ? stored.apns() : apns.applyTo(stored.apns()));
    }
}
