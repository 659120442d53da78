package pecan.protocols.cdr;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Duration;
import org.bouncycastle.asn1.ASN1Enumerated;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpc.ChargingId;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.identity.Tbcd;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.Qci;
import pecan.protocols.qos.RatingGroup;

/** PGWRecord and SGWRecord of GPRSChargingDataTypes. What the two have in common has the same tags in both. */
final class CdrCodec {
    private static final int SGW_RECORD = 78;
    private static final int PGW_RECORD = 79;

    private static final int RECORD_TYPE = 0;
    private static final int SERVED_IMSI = 3;
    private static final int GATEWAY_ADDRESS = 4;
    private static final int CHARGING_ID = 5;
    private static final int SERVING_NODE_ADDRESS = 6;
    private static final int APN_NI = 7;
    private static final int PDN_TYPE = 8;
    private static final int SERVED_ADDRESS = 9;
    private static final int TRAFFIC_VOLUMES = 12;
    private static final int OPENING_TIME = 13;
    private static final int DURATION = 14;
    private static final int CAUSE = 15;
    private static final int SEQUENCE = 17;
    private static final int NODE_ID = 18;
    private static final int LOCAL_SEQUENCE = 20;
    private static final int SERVED_MSISDN = 22;
    private static final int CHARGING_CHARACTERISTICS = 23;
    private static final int RAT_TYPE = 30;
    private static final int LOCATION = 32;
    private static final int SERVICE_DATA = 34;
    private static final int SERVING_NODE_TYPE = 35;

    /** The QoS has this tag in both kinds of container. */
    private static final int QOS = 9;

    private static final int QCI = 1;
    private static final int RATING_GROUP = 1;
    private static final int CHANGE_CONDITION = 5;
    private static final int SERVICE_CONDITION_CHANGE = 8;

    private static final int QOS_CHANGE = 0;
    private static final int RECORD_CLOSURE = 2;
    private static final int USER_LOCATION_CHANGE = 12;
    private static final int QOS_CHANGE_BIT = 0;
    private static final int USER_LOCATION_CHANGE_BIT = 31;

    private static final int IETF = 0xf1;
    private static final Octets NORMAL_CHARGING = Octets.of(0x08, 0x00);
    private static final Octets INTERNATIONAL_E164 = Octets.of(0x91);
    private static final int EUTRAN = 6;

    /** The tags and values in which the two records differ. */
    private record Form(
            int choice,
            int recordType,
            int servingNodeType,
            int list,
            int uplink,
            int downlink,
            int time,
            int addressExt) {
        static final Form PGW = new Form(PGW_RECORD, 85, 2, SERVICE_DATA, 12, 13, 14, 45);
        static final Form SGW = new Form(SGW_RECORD, 84, 5, TRAFFIC_VOLUMES, 3, 4, 6, 43);

        static Form of(Cdr.Type type) {
            return type == Cdr.Type.PGW ? PGW : SGW;
        }
    }

    private CdrCodec() {}

    static Octets encode(Cdr cdr) {
        Form form = Form.of(cdr.type());
        UeAddress ue = cdr.ueAddress();
        BerFields containers = new BerFields();
        cdr.containers().forEach(container -> containers.add(container(cdr, container)));
        BerFields fields = new BerFields()
                .put(RECORD_TYPE, form.recordType())
                .put(SERVED_IMSI, cdr.imsi(), imsi -> Tbcd.encode(imsi.digits()))
                .nest(GATEWAY_ADDRESS, address(cdr.gateway()))
                .put(CHARGING_ID, Integer.toUnsignedLong(cdr.chargingId().value()))
                .nest(SERVING_NODE_ADDRESS, address(cdr.servingNode()))
                .put(APN_NI, cdr.apn(), apn -> ascii(apn.name()))
                .put(PDN_TYPE, pdnType(ue))
                .nest(SERVED_ADDRESS, ue == null ? null : pdpAddress(ue.ipv6() == null ? ue.ipv4() : ue.ipv6()))
                .nest(TRAFFIC_VOLUMES, cdr.type() == Cdr.Type.SGW ? containers : null)
                .put(OPENING_TIME, TimeStamp.encode(cdr.opened()))
                .put(DURATION, cdr.duration().toSeconds())
                .put(CAUSE, cdr.cause().value())
                .put(SEQUENCE, cdr.sequence())
                .put(NODE_ID, cdr.nodeId(), CdrCodec::ascii)
                .put(LOCAL_SEQUENCE, cdr.localSequence())
                .put(SERVED_MSISDN, cdr.msisdn(), msisdn -> INTERNATIONAL_E164.concat(Tbcd.encode(msisdn.digits())))
                .put(CHARGING_CHARACTERISTICS, NORMAL_CHARGING)
                .put(RAT_TYPE, EUTRAN)
                .put(LOCATION, cdr.location(), UserLocation::encode)
                .nest(SERVICE_DATA, cdr.type() == Cdr.Type.PGW ? containers : null)
                .nest(SERVING_NODE_TYPE, new BerFields().add(new ASN1Enumerated(form.servingNodeType())))
                .nest(form.addressExt(), ue == null || ue.ipv6() == null ? null : pdpAddress(ue.ipv4()));
        return new BerFields().nest(form.choice(), fields).encode();
    }

    private static BerFields container(Cdr cdr, Cdr.Container container) {
        Form form = Form.of(cdr.type());
        BerFields qos = container.qci() == null
                ? null
                : new BerFields().put(QCI, container.qci().value());
        BerFields fields = new BerFields();
        if (cdr.type() == Cdr.Type.PGW) {
            return fields.put(
                            RATING_GROUP,
                            container.ratingGroup() == null
                                    ? null
                                    : Long.valueOf(container.ratingGroup().value()))
                    .put(SERVICE_CONDITION_CHANGE, serviceConditionChange(container.change(), cdr.cause()))
                    .nest(QOS, qos)
                    .put(form.uplink(), container.uplinkBytes())
                    .put(form.downlink(), container.downlinkBytes())
                    .put(form.time(), TimeStamp.encode(container.closed()));
        }
        int condition = switch (container.change()) {
            case QOS -> QOS_CHANGE;
            case LOCATION -> USER_LOCATION_CHANGE;
            case RECORD_CLOSURE -> RECORD_CLOSURE;
        };
        return fields.put(form.uplink(), container.uplinkBytes())
                .put(form.downlink(), container.downlinkBytes())
                .put(CHANGE_CONDITION, condition)
                .put(form.time(), TimeStamp.encode(container.closed()))
                .nest(QOS, qos);
    }

    /** The contents of a BIT STRING of 32 bits, none unused, with the bit that says why the container was closed. */
    private static Octets serviceConditionChange(Cdr.Change change, ClosingCause cause) {
        int bit = switch (change) {
            case QOS -> QOS_CHANGE_BIT;
            case LOCATION -> USER_LOCATION_CHANGE_BIT;
            case RECORD_CLOSURE ->
                switch (cause.value()) {
                    case 0, 4 -> 4; // pDPContextRelease
                    case 18 -> 1; // sGSNChange
                    default -> 24; // recordClosure
                };
        };
        return new OctetWriter().u8(0).i32(Integer.MIN_VALUE >>> bit).toOctets();
    }

    static Cdr decode(Octets ber) {
        try {
            BerFields choice = BerFields.parse(ber);
            if (!choice.has(PGW_RECORD) && !choice.has(SGW_RECORD)) {
                throw new MalformedException("the record is neither a PGW-CDR nor an SGW-CDR");
            }
            Cdr.Type type = choice.has(PGW_RECORD) ? Cdr.Type.PGW : Cdr.Type.SGW;
            return read(type, choice.inner(Form.of(type).choice()));
        } catch (IllegalArgumentException | IllegalStateException | ArithmeticException | DateTimeException e) {
            throw new MalformedException("a field of the record is not valid: " + e.getMessage());
        }
    }

    private static Cdr read(Cdr.Type type, BerFields fields) {
        return new Cdr(
                type,
                fields.get(SERVED_IMSI, octets -> new Imsi(Tbcd.decode(octets))),
                fields.get(SERVED_MSISDN, CdrCodec::msisdn),
                required(address(fields.inner(GATEWAY_ADDRESS)), "IPv4 address of its gateway"),
                fields.get(NODE_ID, CdrCodec::text),
                new ChargingId(
                        required(fields.number(CHARGING_ID), "charging id").intValue()),
                address(fields.inner(SERVING_NODE_ADDRESS)),
                fields.get(APN_NI, octets -> new Apn(text(octets))),
                ueAddress(
                        fields.inner(SERVED_ADDRESS).inner(0),
                        fields.inner(Form.of(type).addressExt()).inner(0)),
                fields.get(LOCATION, octets -> UserLocation.read(octets.reader())),
                required(fields.get(OPENING_TIME, TimeStamp::decode), "opening time"),
                Duration.ofSeconds(required(fields.number(DURATION), "duration")),
                new ClosingCause(Math.toIntExact(required(fields.number(CAUSE), "cause"))),
                fields.number(SEQUENCE),
                fields.number(LOCAL_SEQUENCE),
                fields.inner(Form.of(type).list()).sequences().stream()
                        .map(container -> readContainer(type, container))
                        .toList());
    }

    private static Cdr.Container readContainer(Cdr.Type type, BerFields fields) {
        Form form = Form.of(type);
        Long qci = fields.inner(QOS).number(QCI);
        Long ratingGroup = type == Cdr.Type.PGW ? fields.number(RATING_GROUP) : null;
        return new Cdr.Container(
                ratingGroup == null ? null : new RatingGroup(ratingGroup),
                requireNonNullElse(fields.number(form.uplink()), 0L),
                requireNonNullElse(fields.number(form.downlink()), 0L),
                qci == null ? null : new Qci(Math.toIntExact(qci)),
                required(fields.get(form.time(), TimeStamp::decode), "time in a container"),
                readChange(type, fields));
    }

    private static Cdr.Change readChange(Cdr.Type type, BerFields container) {
        if (type == Cdr.Type.SGW) {
            long condition = requireNonNullElse(container.number(CHANGE_CONDITION), (long) RECORD_CLOSURE);
            return condition == QOS_CHANGE
                    ? Cdr.Change.QOS
                    : condition == USER_LOCATION_CHANGE ? Cdr.Change.LOCATION : Cdr.Change.RECORD_CLOSURE;
        }
        Octets bits = requireNonNullElse(container.get(SERVICE_CONDITION_CHANGE, contents -> contents), Octets.EMPTY);
        return isSet(bits, QOS_CHANGE_BIT)
                ? Cdr.Change.QOS
                : isSet(bits, USER_LOCATION_CHANGE_BIT) ? Cdr.Change.LOCATION : Cdr.Change.RECORD_CLOSURE;
    }

    /** A BIT STRING's first octet counts the unused bits. */
    private static boolean isSet(Octets bitString, int bit) {
        int octet = 1 + bit / Byte.SIZE;
        return octet < bitString.length() && (bitString.get(octet) & (0x80 >> (bit % Byte.SIZE))) != 0;
    }

    private static Octets pdnType(@Nullable UeAddress ue) {
        return Octets.of(IETF, ue == null || ue.ipv6() == null ? 0x21 : ue.ipv4() == null ? 0x57 : 0x8d);
    }

    private static @Nullable BerFields pdpAddress(@Nullable IpAddress address) {
        return address == null
                ? null
                : new BerFields()
                        .nest(0, new BerFields().put(address instanceof Ipv6Address ? 1 : 0, address.encode()));
    }

    /** With both IP versions, the main field has the IPv6 address and the extension the IPv4 one. */
    private static @Nullable UeAddress ueAddress(BerFields main, BerFields extension) {
        Ipv6Address ipv6 = main.get(1, octets -> Ipv6Address.read(octets.reader()));
        Ipv4Address ipv4 = address(main.has(0) ? main : extension);
        return ipv4 == null && ipv6 == null ? null : new UeAddress(ipv4, ipv6);
    }

    /** The CHOICE IPAddress as iPBinV4Address, or a SEQUENCE OF with that one member. */
    private static BerFields address(@Nullable Ipv4Address address) {
        return new BerFields().put(0, address, Ipv4Address::encode);
    }

    private static @Nullable Ipv4Address address(BerFields choice) {
        return choice.get(0, octets -> Ipv4Address.read(octets.reader()));
    }

    private static Msisdn msisdn(Octets addressString) {
        OctetReader in = addressString.reader();
        in.skip(INTERNATIONAL_E164.length());
        return new Msisdn(Tbcd.decode(in.rest()));
    }

    private static Octets ascii(String text) {
        return Octets.wrap(text.getBytes(US_ASCII));
    }

    private static String text(Octets octets) {
        return new String(octets.toArray(), US_ASCII);
    }

    private static <T> T required(@Nullable T value, String what) {
        if (value == null) {
            throw new MalformedException("the record has no " + what);
        }
        return value;
    }
}
