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
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.Qci;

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

    private static final Octets IETF_IPV4 = Octets.of(0xf1, 0x21);
    private static final Octets NORMAL_CHARGING = Octets.of(0x08, 0x00);
    private static final Octets INTERNATIONAL_E164 = Octets.of(0x91);
    private static final int EUTRAN = 6;

    /** The tags and values in which the two records differ. */
    private record Form(int choice, int recordType, int servingNodeType, int list, int uplink, int downlink, int time) {
        static final Form PGW = new Form(PGW_RECORD, 85, 2, SERVICE_DATA, 12, 13, 14);
        static final Form SGW = new Form(SGW_RECORD, 84, 5, TRAFFIC_VOLUMES, 3, 4, 6);

        static Form of(Cdr.Type type) {
            return type == Cdr.Type.PGW ? PGW : SGW;
        }
    }

    private CdrCodec() {}

    static Octets encode(Cdr cdr) {
        Form form = Form.of(cdr.type());
        BerFields containers = new BerFields();
        cdr.containers().forEach(container -> containers.add(container(cdr, container)));
        BerFields fields = new BerFields()
                .put(RECORD_TYPE, form.recordType())
                .put(SERVED_IMSI, cdr.imsi(), imsi -> Tbcd.encode(imsi.digits()))
                .nest(GATEWAY_ADDRESS, address(cdr.gateway()))
                .put(CHARGING_ID, Integer.toUnsignedLong(cdr.chargingId().value()))
                .nest(SERVING_NODE_ADDRESS, address(cdr.servingNode()))
                .put(APN_NI, cdr.apn(), apn -> ascii(apn.name()))
                .put(PDN_TYPE, IETF_IPV4)
                .nest(
                        SERVED_ADDRESS,
                        cdr.ueAddress() == null ? null : new BerFields().nest(0, address(cdr.ueAddress())))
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
                .nest(SERVING_NODE_TYPE, new BerFields().add(new ASN1Enumerated(form.servingNodeType())));
        return new BerFields().nest(form.choice(), fields).encode();
    }

    private static BerFields container(Cdr cdr, Cdr.Container container) {
        Form form = Form.of(cdr.type());
        BerFields qos = container.qci() == null
                ? null
                : new BerFields().put(QCI, container.qci().value());
        BerFields fields = new BerFields();
        if (cdr.type() == Cdr.Type.PGW) {
            return fields.put(RATING_GROUP, container.ratingGroup())
                    .put(SERVICE_CONDITION_CHANGE, serviceConditionChange(cdr.cause()))
                    .nest(QOS, qos)
                    .put(form.uplink(), container.uplinkBytes())
                    .put(form.downlink(), container.downlinkBytes())
                    .put(form.time(), TimeStamp.encode(container.closed()));
        }
        int userLocationChange = 12;
        int recordClosure = 2;
        return fields.put(form.uplink(), container.uplinkBytes())
                .put(form.downlink(), container.downlinkBytes())
                .put(
                        CHANGE_CONDITION,
                        cdr.cause().equals(ClosingCause.CHANGE_OF_CONDITION) ? userLocationChange : recordClosure)
                .put(form.time(), TimeStamp.encode(container.closed()))
                .nest(QOS, qos);
    }

    /** The contents of a BIT STRING of 32 bits, none unused, with the bit that says why the container was closed. */
    private static Octets serviceConditionChange(ClosingCause cause) {
        int bit = switch (cause.value()) {
            case 0, 4 -> 4; // pDPContextRelease
            case 18 -> 1; // sGSNChange
            case 19 -> 31; // userLocationChange
            default -> 24; // recordClosure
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
                address(fields.inner(SERVED_ADDRESS).inner(0)),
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
        return new Cdr.Container(
                type == Cdr.Type.PGW ? fields.number(RATING_GROUP) : null,
                requireNonNullElse(fields.number(form.uplink()), 0L),
                requireNonNullElse(fields.number(form.downlink()), 0L),
                qci == null ? null : new Qci(Math.toIntExact(qci)),
                required(fields.get(form.time(), TimeStamp::decode), "time in a container"));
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
