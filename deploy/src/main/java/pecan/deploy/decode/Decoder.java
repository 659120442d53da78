package pecan.deploy.decode;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.gtpc.GtpcPdu;
import pecan.protocols.gtpprime.GtpPrimePdu;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.nas.NasPdu;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.Pdu;
import pecan.protocols.s1ap.S1ap;
import pecan.protocols.x2ap.X2ap;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Json;
import pecan.runtime.document.Nearest;
import tools.jackson.databind.JsonNode;

/** One protocol that {@code epc decode} reads. {@code P} is its lossless message. */
public final class Decoder<P> {
    private static final List<Decoder<?>> ALL = List.of(
            new Decoder<>("s1ap", S1ap::readPdu, Pdu::encode, S1apView::of),
            new Decoder<>("x2ap", X2ap::readPdu, Pdu::encode, X2apView::of),
            new Decoder<NasPdu>("nas-eps", NasPdu::decode, NasPdu::encode, NasView::of),
            new Decoder<>("gtpv2", GtpcPdu::decode, GtpcPdu::encode, GtpcView::of),
            new Decoder<>("gtpu", GtpuPdu::decode, GtpuPdu::encode, GtpuView::of),
            new Decoder<>("gtpprime", GtpPrimePdu::decode, GtpPrimePdu::encode, GtpPrimeView::of),
            new Decoder<>("diameter", DiameterPdu::decode, DiameterPdu::encode, DiameterView::of));

    private final String protocol;
    private final Function<Octets, P> decode;
    private final Function<P, Octets> encode;
    private final Function<P, Description> describe;

    private Decoder(
            String protocol,
            Function<Octets, P> decode,
            Function<P, Octets> encode,
            Function<P, Description> describe) {
        this.protocol = protocol;
        this.decode = decode;
        this.encode = encode;
        this.describe = describe;
    }

    public static List<String> protocols() {
        return ALL.stream().map(Decoder::protocol).toList();
    }

    public static Decoder<?> of(String protocol) {
        return ALL.stream()
                .filter(decoder -> decoder.protocol.equalsIgnoreCase(protocol))
                .findFirst()
                .orElseThrow(() -> new BadInputException(Nearest.unknown("protocol", protocol, protocols())));
    }

    public String protocol() {
        return protocol;
    }

    /** On one line. Throws {@link BadInputException} if not even the lossless layer can read the message. */
    public String json(Octets message) {
        return Json.write(properties(message));
    }

    /** The same as a tree. */
    public JsonNode tree(Octets message) {
        return Json.tree(properties(message));
    }

    private Map<String, Object> properties(Octets message) {
        Map<String, Object> properties = new LinkedHashMap<>();
        properties.put("protocol", protocol);
        properties.putAll(describe.apply(read(message)).properties());
        return properties;
    }

    public String reencode(Octets message) {
        return encode.apply(read(message)).toString();
    }

    private P read(Octets message) {
        try {
            return decode.apply(message);
        } catch (MalformedException e) {
            throw new BadInputException("not valid " + protocol + ": " + e.getMessage()
                    + "; give one whole message, without the headers of the layers below");
        }
    }
}
