package pecan.stress.fuzz;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.Diameter;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterException;
import pecan.protocols.diameter.DiameterMessage;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.diameter.Framer;
import pecan.protocols.diameter.Redirect;
import pecan.protocols.diameter.Routing;
import pecan.protocols.diameter.base.CapabilitiesExchangeAnswer;
import pecan.protocols.diameter.base.CapabilitiesExchangeRequest;
import pecan.protocols.diameter.gx.Flow;
import pecan.protocols.diameter.gx.IpFilterRule;
import pecan.protocols.diameter.rf.AccountingRequest;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** Diameter: the stream, the messages, what an agent reads in them, and the texts inside. */
final class DiameterParsers {
    private static final String HOST = "fuzzer.example";
    private static final String REALM = "example";
    private static final Envelope ENVELOPE = new Envelope("session", HOST, REALM, null, REALM);
    private static final UeAddress UE = UeAddress.parse("10.45.0.2+fd00:45:0:1::");
    private static final DiameterPdu WATCHDOG = new DiameterPdu(DiameterPdu.REQUEST, 280, 0, 1, 1, List.of());
    private static final int REDIRECT_HOST = 292;

    private DiameterParsers() {}

    static List<Parser> all() {
        return List.of(
                new Parser("diameter", DiameterParsers::message),
                new Parser("diameter-body", DiameterParsers::body),
                new Parser("diameter-stream", DiameterParsers::stream),
                Parser.view("diameter"),
                new Parser(
                        "filter-rule",
                        DiameterParsers::filterRule,
                        Parser.texts(
                                "permit out 17 from 192.0.2.0/24 5060,6000-6010 to assigned 5060",
                                "permit in ip from fd00:45:0:1::2/64 to any")),
                new Parser(
                        "uri",
                        DiameterParsers::uri,
                        Parser.texts("aaa://hss.example:3868;transport=sctp;protocol=diameter", "aaas://hss.example")));
    }

    /** With the header's length put right, so that a change of an AVP's length gets past it. */
    private static Object body(Octets octets) {
        OctetWriter padded = new OctetWriter().octets(octets).zeros(-octets.length() & 3);
        return message(padded.set(1, 3, padded.length()).toOctets());
    }

    private static Object message(Octets octets) {
        DiameterPdu pdu;
        try {
            pdu = Parser.roundTrip(DiameterPdu.decode(octets), DiameterPdu::encode, DiameterPdu::decode);
        } catch (DiameterException e) {
            e.readablePart().ifPresent(part -> refuse(part, e));
            throw e;
        }
        try {
            return List.of(routing(pdu), typed(pdu));
        } catch (DiameterException e) {
            refuse(pdu, e);
            throw e;
        }
    }

    private static void refuse(DiameterPdu request, DiameterException fault) {
        Parser.roundTrip(Diameter.error(request, fault, HOST, REALM), DiameterPdu::encode, DiameterPdu::decode);
    }

    private static List<Object> routing(DiameterPdu pdu) {
        return List.of(
                pdu.sessionId(),
                pdu.userName(),
                pdu.originStateId(),
                pdu.result(),
                Redirect.of(pdu),
                Routing.withoutProxyInfo(pdu, HOST).name(),
                Routing.routeRecords(pdu),
                Envelope.of(pdu));
    }

    private static DiameterMessage typed(DiameterPdu pdu) {
        DiameterMessage read = Diameter.decode(pdu);
        Cdr record = read instanceof AccountingRequest request ? request.toCdr() : null;
        if (record != null) {
            Parser.settles(record, Cdr::encode, Cdr::decode);
        }
        return lacksIpv4(read)
                ? read
                : Parser.settles(
                        read,
                        message -> switch (message) {
                            case DiameterRequest<?> request ->
                                Diameter.request(request, ENVELOPE, 1, 1).encode();
                            case DiameterAnswer answer ->
                                Diameter.answer(pdu, answer, HOST, REALM).encode();
                        },
                        again -> Diameter.decode(DiameterPdu.decode(again)));
    }

    /** A peer may have no IPv4 address, and we never say that of ourselves. */
    private static boolean lacksIpv4(DiameterMessage message) {
        return switch (message) {
            case CapabilitiesExchangeRequest request ->
                request.capabilities().addresses().isEmpty();
            case CapabilitiesExchangeAnswer answer ->
                answer.capabilities().addresses().isEmpty();
            default -> false;
        };
    }

    /** The stream in pieces must give the messages that it gives whole. */
    private static Object stream(Octets octets) {
        List<Octets> whole = new Framer().add(octets);
        if (whole.isEmpty()) {
            throw new MalformedException("no whole message");
        }
        Framer framer = new Framer();
        List<Octets> pieced = new ArrayList<>();
        int size = 1 + octets.get(octets.length() - 1);
        for (OctetReader in = octets.reader(); in.hasMore(); ) {
            pieced.addAll(framer.add(in.octets(Math.min(size, in.remaining()))));
        }
        Parser.requireSame(whole, pieced);
        return whole.size();
    }

    private static Object filterRule(Octets octets) {
        IpFilterRule rule;
        try {
            rule = IpFilterRule.parse(Parser.text(octets));
        } catch (IllegalArgumentException e) {
            throw new MalformedException(String.valueOf(e.getMessage()));
        }
        Parser.roundTrip(rule, IpFilterRule::toString, IpFilterRule::parse);
        return new Flow(rule, null, null, null).filters(UE);
    }

    private static Object uri(Octets octets) {
        DiameterPdu answer = new DiameterPdu(0, 280, 0, 1, 1, List.of(new Avp(REDIRECT_HOST, 0, 0, octets)));
        return Redirect.of(answer)
                .map(redirect -> Parser.roundTrip(
                        redirect,
                        same -> same.answerTo(WATCHDOG, HOST, REALM),
                        again -> Redirect.of(again).orElseThrow()));
    }
}
