package pecan.protocols.gtpc;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tbcd;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.PdnType;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowQos;

/** The IEs of TS 29.274 table 8.1-1 that the typed messages use. */
final class IeTypes {
    static final IeType<Imsi> IMSI = digits(1, Imsi.class, Imsi::new, Imsi::digits);
    static final IeType<Cause> CAUSE = new IeType<>(2, Cause.class, Cause::read, Cause::encode);
    static final IeType<Integer> RECOVERY = octet(3);
    static final IeType<Apn> APN = new IeType<>(71, Apn.class, Apn::read, Apn::encode);
    static final IeType<BitRates> AMBR = new IeType<>(72, BitRates.class, QosFormat::readAmbr, QosFormat::encodeAmbr);
    static final IeType<Ebi> EBI =
            new IeType<>(73, Ebi.class, in -> new Ebi(in.u8() & 0x0f), ebi -> Octets.of(ebi.value()));
    static final IeType<Ipv4Address> IPV4_ADDRESS =
            new IeType<>(74, Ipv4Address.class, IeTypes::readIpv4, Ipv4Address::encode);
    static final IeType<Ipv6Address> IPV6_ADDRESS =
            new IeType<>(74, Ipv6Address.class, Ipv6Address::read, Ipv6Address::encode);
    static final IeType<Imeisv> MEI = digits(75, Imeisv.class, Imeisv::new, Imeisv::digits);
    static final IeType<Msisdn> MSISDN = digits(76, Msisdn.class, Msisdn::new, Msisdn::digits);
    static final IeType<Indication> INDICATION =
            new IeType<>(77, Indication.class, Indication::read, Indication::encode);
    static final IeType<Octets> PCO = unread(78);
    static final IeType<Paa> PAA = new IeType<>(79, Paa.class, Paa::read, Paa::encode);
    static final IeType<BearerQos> BEARER_QOS =
            new IeType<>(80, BearerQos.class, QosFormat::readBearerQos, QosFormat::encodeBearerQos);
    static final IeType<FlowQos> FLOW_QOS =
            new IeType<>(81, FlowQos.class, QosFormat::readFlowQos, QosFormat::encodeFlowQos);
    static final IeType<RatType> RAT_TYPE = enumerated(82, RatType.class, 1);
    static final IeType<Plmn> SERVING_NETWORK = new IeType<>(83, Plmn.class, Plmn::read, Plmn::encode);
    static final IeType<Octets> BEARER_TFT = unread(84);
    static final IeType<Octets> TAD = unread(85);
    static final IeType<UserLocation> ULI =
            new IeType<>(86, UserLocation.class, UserLocation::read, UserLocation::encode);
    static final IeType<Fteid> F_TEID = new IeType<>(87, Fteid.class, Fteid::read, Fteid::encode);
    static final IeType<ChargingId> CHARGING_ID =
            new IeType<>(94, ChargingId.class, ChargingId::read, ChargingId::encode);
    static final IeType<PdnType> PDN_TYPE =
            new IeType<>(99, PdnType.class, Paa::readType, type -> Octets.of(Paa.code(type)));
    static final IeType<Pti> PTI = octet(100).as(Pti.class, Pti::new, Pti::value);
    static final IeType<MmContext> MM_CONTEXT = new IeType<>(107, MmContext.class, MmContext::read, MmContext::encode);
    static final IeType<Octets> COMPLETE_ATTACH_REQUEST = carrying(116, 0);
    static final IeType<Octets> COMPLETE_TAU_REQUEST = carrying(116, 1);
    static final IeType<Guti> GUTI = new IeType<>(117, Guti.class, Guti::read, Guti::encode);
    static final IeType<Octets> EUTRAN_CONTAINER = carrying(118, 3);
    static final IeType<RanCause> F_CAUSE = new IeType<>(119, RanCause.class, RanCause::read, RanCause::encode);
    static final IeType<TargetEnb> TARGET_IDENTIFICATION =
            new IeType<>(121, TargetEnb.class, TargetEnb::read, TargetEnb::encode);
    static final IeType<Integer> APN_RESTRICTION = octet(127);
    static final IeType<SelectionMode> SELECTION_MODE =
            new IeType<>(128, SelectionMode.class, SelectionMode::read, SelectionMode::encode);
    static final IeType<ChangeReporting> CHANGE_REPORTING_ACTION = enumerated(131, ChangeReporting.class, 0);
    static final IeType<Arp> ARP = new IeType<>(155, Arp.class, QosFormat::readArp, QosFormat::encodeArp);
    static final IeType<Duration> EPC_TIMER = new IeType<>(156, Duration.class, EpcTimer::read, EpcTimer::encode);

    private IeTypes() {}

    /** The grouped IE of §8.28, whose members differ from message to message. */
    static <T> IeType<T> bearerContext(Layout<T> layout) {
        return grouped(93, layout);
    }

    /** The grouped IE of §8.39. */
    static <T> IeType<T> pdnConnection(Layout<T> layout) {
        return grouped(109, layout);
    }

    private static <T> IeType<T> grouped(int code, Layout<T> layout) {
        return new IeType<>(
                code,
                layout.type(),
                in -> layout.read(Ie.readAll(in)),
                group -> Ie.writeAll(layout.write(group), new OctetWriter()).toOctets());
    }

    /** Another protocol's octets, behind one that says what they are: §8.46 and §8.48. */
    private static IeType<Octets> carrying(int code, int kind) {
        return new IeType<>(
                code,
                Octets.class,
                in -> {
                    if ((in.u8() & 0x0f) != kind) {
                        throw new MalformedException("content of another kind");
                    }
                    return in.rest();
                },
                Octets.of(kind)::concat);
    }

    /** Only its length tells an IPv4 address from an IPv6 one (§8.9). */
    private static Ipv4Address readIpv4(OctetReader in) {
        if (in.remaining() != 4) {
            throw new MalformedException("not an IPv4 address");
        }
        return Ipv4Address.read(in);
    }

    /** The value part of a NAS IE, which only the UE and the P-GW read. */
    private static IeType<Octets> unread(int code) {
        return new IeType<>(code, Octets.class, OctetReader::rest, Function.identity());
    }

    private static IeType<Integer> octet(int code) {
        return new IeType<>(code, Integer.class, OctetReader::u8, value -> Octets.of(value));
    }

    private static <T> IeType<T> digits(int code, Class<T> type, Function<String, T> make, Function<T, String> digits) {
        return new IeType<>(
                code, type, in -> make.apply(Tbcd.decode(in.rest())), value -> Tbcd.encode(digits.apply(value)));
    }

    /** An enum whose constants are in the order of their numbers, from the given one on. */
    private static <E extends Enum<E>> IeType<E> enumerated(int code, Class<E> type, int first) {
        List<E> constants = List.of(type.getEnumConstants());
        return new IeType<>(
                code, type, in -> numbered(constants, in.u8() - first), value -> Octets.of(first + value.ordinal()));
    }

    static <E> E numbered(List<E> constants, int index) {
        if (index < 0 || index >= constants.size()) {
            throw new MalformedException("a reserved value");
        }
        return constants.get(index);
    }
}
