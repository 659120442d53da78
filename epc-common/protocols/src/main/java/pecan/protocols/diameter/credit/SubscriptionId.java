package pecan.protocols.diameter.credit;

import static pecan.protocols.diameter.AvpCode.ietf;
import static pecan.protocols.diameter.Field.required;

import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Layout;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;

/** RFC 4006 §8.46: one of a subscriber's names. */
public record SubscriptionId(int type, String data) {
    private static final int END_USER_E164 = 0;
    private static final int END_USER_IMSI = 1;

    private static final AvpType<SubscriptionId> AVP = ietf("Subscription-Id", 443)
            .grouped(Layout.of(
                    SubscriptionId.class,
                    required(ietf("Subscription-Id-Type", 450).number()),
                    required(ietf("Subscription-Id-Data", 444).text())));

    public static final AvpType<Imsi> IMSI = AVP.map(
            id -> id.type() == END_USER_IMSI ? new Imsi(id.data()) : null,
            imsi -> new SubscriptionId(END_USER_IMSI, imsi.digits()));
    public static final AvpType<Msisdn> MSISDN = AVP.map(
            id -> id.type() == END_USER_E164 ? Msisdn.parse(id.data()) : null,
            msisdn -> new SubscriptionId(END_USER_E164, msisdn.digits()));
}
