package pecan.stress.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import pecan.protocols.ip.Datagram;
import pecan.protocols.ip.Gre;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.rtp.RtpPacket;
import pecan.protocols.sdp.Media;
import pecan.protocols.sdp.Sdp;
import pecan.protocols.sip.Address;
import pecan.protocols.sip.Digest;
import pecan.protocols.sip.Headers;
import pecan.protocols.sip.Sip;
import pecan.protocols.sip.SipException;
import pecan.protocols.sip.SipMessage;
import pecan.protocols.sip.SipRequest;
import pecan.protocols.sip.SipResponse;
import pecan.protocols.sip.SipUri;
import pecan.protocols.sip.Status;
import pecan.protocols.sip.Syntax;
import pecan.protocols.sip.Terminal;

/** SIP with all that a call server reads of a message, SDP and RTP. */
final class SipParsers {
    private static final String OFFER = """
            v=0
            o=- 1 2 IN IP4 10.46.0.2
            s=-
            c=IN IP4 10.46.0.2
            t=0 0
            m=audio 20000 RTP/AVP 8 101
            b=AS:88
            a=rtpmap:8 PCMA/8000
            a=rtcp:20003
            a=curr:qos local send
            a=des:qos mandatory local sendrecv
            a=sendonly
            m=video 0 RTP/AVP 96
            """;
    private static final String CREDENTIALS = "Digest username=\"a\\\"b\", realm=\"r\", nonce=\"AAAA\", uri=\"sip:r\", "
            + "response=\"00\", algorithm=AKAv1-MD5, qop=auth, nc=00000001, cnonce=\"c\", auts=\"AAAA\"";
    private static final String FIELDS = """
            v: SIP/2.0/UDP 10.46.0.2:5060;branch=z9hG4bK1, SIP/2.0/UDP b;branch=2
            Max-Forwards: 70
            Route: <sip:192.0.2.10;lr>
            From: "A" <sip:a@example.org>;tag=1
            To: <tel:+1-555>
            Call-ID: 1
            Contact: <sip:a@10.46.0.2>;expires=60;+pecan.pull
            Supported: precondition,
             100rel
            """;

    private SipParsers() {}

    static List<Parser> all() {
        return List.of(
                // What it carries from and to the phones becomes a seed for the next.
                new Parser("sip-in-gre", octets -> Arrays.asList(Datagram.in(Gre.decode(octets)), octets.length())),
                new Parser("sip", SipParsers::datagram),
                new Parser(
                        "sip-by-hand",
                        SipParsers::datagram,
                        Parser.texts(
                                "INVITE sip:b@example.org SIP/2.0\n" + FIELDS + "CSeq: 1 INVITE\nc: application/sdp\n\n"
                                        + OFFER,
                                "REGISTER sip:example.org SIP/2.0\n" + FIELDS + "CSeq: 1 REGISTER\nAuthorization: "
                                        + CREDENTIALS + "\nl: 0\n\n",
                                "BYE sip:b@example.org SIP/2.0\n" + FIELDS
                                        + "CSeq: 2 BYE\nReason: SIP;text=\"why\"\n\n",
                                "SIP/2.0 486 Busy\n" + FIELDS + "CSeq: 1 INVITE\nWarning: 399 b \"why\"\n\n")),
                text("sdp", text -> sdp(Sdp.parse(text)), OFFER),
                text("digest", SipParsers::digest, CREDENTIALS),
                text(
                        "address",
                        text -> Address.parse(text).target(),
                        "\"A \\\" <\" <sip:a@b;lr>;tag=1",
                        "sip:a@b;q=\"1\""),
                text(
                        "sip-uri",
                        text -> SipUri.parse(text).toString(),
                        "sip:%61:pw@[::1]:5060;lr?a=b",
                        "tel:+1-555;a=b"),
                new Parser(
                        "rtp",
                        octets -> Parser.roundTrip(RtpPacket.decode(octets), RtpPacket::encode, RtpPacket::decode),
                        () -> List.of(Octets.parse("b1080001000000a00000000700000009bede000110aa0000d5d50002"))));
    }

    private static Parser text(String name, Function<String, ?> read, String... samples) {
        return new Parser(name, octets -> read.apply(new String(octets.toArray(), ISO_8859_1)), Parser.texts(samples));
    }

    private static Object datagram(Octets octets) {
        SipMessage message;
        try {
            message = Sip.decode(octets);
        } catch (SipException e) {
            e.reply().ifPresent(Sip::encode);
            throw e;
        }
        try {
            return List.of(certain(message), doubtful(message));
        } catch (MalformedException e) {
            throw new AssertionError("a decoded message is refused later: " + message, e);
        }
    }

    /** What is read with no guard around it. */
    private static List<?> certain(SipMessage message) {
        // A message grows as its lists and short names are written out, and may then pass a limit.
        if (Sip.encode(message).length() <= Sip.MOST_OCTETS
                && message.headers().fields().size() < Sip.MOST_FIELDS) {
            Parser.roundTrip(message, Sip::encode, Sip::decode);
        }
        Headers onward = message.headers()
                .withoutTop("Route")
                .without(Terminal.AUTHORISATION)
                .onTop("Via", "SIP/2.0/UDP a;branch=b");
        Object own = switch (message) {
            case SipRequest request -> {
                SipResponse refusal = request.response(Status.FORBIDDEN, "tag").because(request.uri());
                yield List.of(
                        Terminal.of(request),
                        request.reason(),
                        Sip.encode(request.with(onward).because(Status.DECLINE, request.callId()))
                                .length(),
                        refusal.explained(),
                        request.companion(SipRequest.ACK, refusal.headers().require("To"))
                                .to());
            }
            case SipResponse response ->
                List.of(response.explained(), Sip.encode(response.with(onward)).length());
        };
        return Arrays.asList(
                own,
                message.name(),
                message.callId(),
                message.branch(),
                message.cseq(),
                message.from().tag(),
                message.to().tag(),
                message.contact(),
                message.supports(Terminal.RELIABLE_RESPONSES));
    }

    /** What may be refused, each apart from the others. */
    private static List<?> doubtful(SipMessage message) {
        Headers headers = message.headers();
        List<Supplier<?>> readings = List.of(
                () -> message instanceof SipRequest request ? SipUri.parse(request.uri()) : message,
                () -> message.to().target(),
                () -> Address.parse(headers.require("Route")).target(),
                () -> Syntax.number(headers.require("Max-Forwards"), 255, "hops"),
                () -> Syntax.number(headers.require("Expires"), 0xffff_ffffL, "time"),
                () -> digest(headers.require("Authorization")),
                () -> {
                    Sdp sdp = message.sdp();
                    return sdp == null ? message : sdp(sdp);
                });
        List<Object> values = new ArrayList<>();
        for (Supplier<?> reading : readings) {
            try {
                values.add(reading.get());
            } catch (MalformedException refused) {
                values.add(refused);
            }
        }
        return values;
    }

    private static Object sdp(Sdp sdp) {
        Parser.settles(sdp, Sdp::toString, Sdp::parse);
        return List.of(
                sdp.hasPreconditions(),
                sdp.isReserved(),
                sdp.media().stream().map(Media::rtcp).toList(),
                sdp.media().stream()
                        .map(media -> media.agreedWith(sdp.media().getFirst()))
                        .toList());
    }

    private static Object digest(String text) {
        Digest digest = Digest.parse(text);
        return List.of(
                digest.proves(
                        Digest.secret(digest.get("username"), digest.get("realm"), Octets.EMPTY), SipRequest.REGISTER),
                digest.toString(),
                digest.octets("auts"));
    }
}
