package pecan.protocols.diameter.credit;

import static pecan.protocols.diameter.AvpCode.ietf;
import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.AvpCode;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Field;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.RatingGroup;

/** The AVPs of RFC 4006 §8, and those of RFC 7155 and TS 29.061 that describe a session. */
public final class CreditAvps {
    private static final int TAI = 128;
    private static final int ECGI = 129;
    private static final int TAI_AND_ECGI = 130;

    public static final AvpType<Ipv4Address> FRAMED_IP_ADDRESS =
            ietf("Framed-IP-Address", 8).octets(4, 4).map(data -> Ipv4Address.read(data.reader()), Ipv4Address::encode);
    public static final AvpType<Apn> CALLED_STATION_ID =
            ietf("Called-Station-Id", 30).text().map(Apn::new, Apn::name);
    public static final AvpType<TerminationCause> TERMINATION_CAUSE =
            ietf("Termination-Cause", 295).number().map(TerminationCause::new, TerminationCause::value);
    public static final AvpType<Long> CC_INPUT_OCTETS = volume(ietf("CC-Input-Octets", 412));
    public static final AvpType<Long> CC_OUTPUT_OCTETS = volume(ietf("CC-Output-Octets", 414));
    public static final AvpType<Integer> CC_REQUEST_NUMBER =
            ietf("CC-Request-Number", 415).number();
    public static final AvpType<RequestType> CC_REQUEST_TYPE =
            ietf("CC-Request-Type", 416).enumerated(RequestType.class, 1);
    public static final AvpType<Long> CC_TOTAL_OCTETS = volume(ietf("CC-Total-Octets", 421));
    public static final AvpType<RatingGroup> RATING_GROUP = ietf("Rating-Group", 432)
            .number()
            .map(bits -> new RatingGroup(Integer.toUnsignedLong(bits)), group -> (int) group.value());

    /** TS 29.061 §16.4.7.2. A location in another kind of radio network is passed over. */
    public static final AvpType<UserLocation> USER_LOCATION =
            tgpp("3GPP-User-Location-Info", 22).octets().map(CreditAvps::readLocation, CreditAvps::writeLocation);

    /** RFC 3162 §2.3: a reserved octet, the length, and as much of the prefix as that needs. We send the UE's /64. */
    private static final AvpType<Ipv6Address> FRAMED_IPV6_PREFIX = ietf("Framed-IPv6-Prefix", 97)
            .octets(2, 18)
            .map(
                    data -> Ipv6Address.read(
                            data.concat(Octets.zeros(16)).slice(2, 18).reader()),
                    address -> Octets.of(0, Long.SIZE)
                            .concat(address.link().network().encode()));

    /** Framed-IP-Address and Framed-IPv6-Prefix. The interface identifier is not sent. */
    public static final Field<UeAddress> UE_ADDRESS =
            ueAddress(optional(FRAMED_IP_ADDRESS), optional(FRAMED_IPV6_PREFIX));

    private CreditAvps() {}

    /** Every answer repeats its request's type and number. The caller may add to the list. */
    public static List<Avp> echo(List<Avp> request) {
        List<Avp> avps = new ArrayList<>();
        CC_REQUEST_TYPE.first(request).ifPresent(avps::add);
        CC_REQUEST_NUMBER.first(request).ifPresent(avps::add);
        return avps;
    }

    /** An Unsigned64. One of 2^63 or more reads as the largest long. */
    private static AvpType<Long> volume(AvpCode code) {
        return code.octets(Long.BYTES, Long.BYTES)
                .map(
                        data -> data.get(0) >= 0x80
                                ? Long.MAX_VALUE
                                : data.reader().unsigned(Long.BYTES),
                        octets -> new OctetWriter().unsigned(Long.BYTES, octets).toOctets());
    }

    /** Absent unless one of the two is there. */
    public static Field<UeAddress> ueAddress(Field<Ipv4Address> ipv4, Field<Ipv6Address> ipv6) {
        return new Field<>(
                avps -> {
                    Ipv4Address four = ipv4.read(avps);
                    Ipv6Address six = ipv6.read(avps);
                    return four == null && six == null ? null : new UeAddress(four, six);
                },
                (address, avps) -> {
                    ipv4.write(address.ipv4(), avps);
                    ipv6.write(address.ipv6(), avps);
                });
    }

    private static @Nullable UserLocation readLocation(Octets data) {
        OctetReader in = data.reader();
        return switch (in.u8()) {
            case TAI -> new UserLocation(Tai.read(in), null);
            case ECGI -> new UserLocation(null, Ecgi.read(in));
            case TAI_AND_ECGI -> new UserLocation(Tai.read(in), Ecgi.read(in));
            default -> null;
        };
    }

    private static Octets writeLocation(UserLocation location) {
        Tai tai = location.tai();
        Ecgi ecgi = location.ecgi();
        return new OctetWriter()
                .u8(ecgi == null ? TAI : tai == null ? ECGI : TAI_AND_ECGI)
                .octets(tai == null ? Octets.EMPTY : tai.encode())
                .octets(ecgi == null ? Octets.EMPTY : ecgi.encode())
                .toOctets();
    }
}
