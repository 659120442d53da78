package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.required;
import static pecan.protocols.diameter.s6a.S6aAvps.AMBR;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Layout;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.identity.Tbcd;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRates;

/** Subscription-Data as Update Location gives it, TS 29.272 §7.3.2. The AMBR is the UE-AMBR. */
public record SubscriptionData(
        Status status,
        @Nullable Msisdn msisdn,
        NetworkAccessMode accessMode,
        Set<Barring> barring,
        BitRates ambr,
        ApnProfile apns) {
    /** Subscriber-Status (§7.3.29), from 0. */
    public enum Status {
        SERVICE_GRANTED,
        OPERATOR_DETERMINED_BARRING
    }

    /** §7.3.21, from 0. */
    public enum NetworkAccessMode {
        PACKET_AND_CIRCUIT,
        RESERVED,
        ONLY_PACKET
    }

    /** The bits of Operator-Determined-Barring (§7.3.30) that concern packet service, from bit 0. */
    public enum Barring {
        ALL_PACKET_SERVICES,
        ROAMER_ACCESS_TO_HOME_APNS,
        ROAMER_ACCESS_TO_VISITED_APNS
    }

    static final AvpType<Status> STATUS = tgpp("Subscriber-Status", 1424).enumerated(Status.class, 0);
    static final AvpType<Msisdn> MSISDN =
            tgpp("MSISDN", 701).octets().map(SubscriptionData::readMsisdn, msisdn -> Tbcd.encode(msisdn.digits()));
    static final AvpType<NetworkAccessMode> ACCESS_MODE =
            tgpp("Network-Access-Mode", 1417).enumerated(NetworkAccessMode.class, 0);
    static final AvpType<Set<Barring>> BARRING =
            tgpp("Operator-Determined-Barring", 1425).bits(Barring.class);

    static final AvpType<SubscriptionData> AVP = tgpp("Subscription-Data", 1400)
            .grouped(Layout.of(
                    SubscriptionData.class,
                    optional(STATUS).orElse(Status.SERVICE_GRANTED),
                    optional(MSISDN),
                    optional(ACCESS_MODE).orElse(NetworkAccessMode.PACKET_AND_CIRCUIT),
                    optional(BARRING).absentWhen(Set.of()),
                    required(AMBR),
                    required(ApnProfile.AVP)));

    public boolean barsAllPacketServices() {
        return status == Status.OPERATOR_DETERMINED_BARRING && barring.contains(Barring.ALL_PACKET_SERVICES);
    }

    /** An empty AVP is no number, and no reason to refuse the subscriber. */
    private static @Nullable Msisdn readMsisdn(Octets data) {
        return data.isEmpty() ? null : new Msisdn(Tbcd.decode(data));
    }
}
