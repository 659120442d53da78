package pecan.protocols.sip;

import java.util.List;
import java.util.Optional;
import pecan.protocols.sdp.Sdp;
import pecan.protocols.text.Printable;

/** RFC 3261 §7.1. */
public record SipRequest(String method, String uri, Headers headers, String body) implements SipMessage {
    public static final String REGISTER = "REGISTER";
    public static final String INVITE = "INVITE";
    public static final String ACK = "ACK";
    public static final String PRACK = "PRACK";
    public static final String UPDATE = "UPDATE";
    public static final String CANCEL = "CANCEL";
    public static final String BYE = "BYE";
    public static final String OPTIONS = "OPTIONS";
    public static final List<String> METHODS = List.of(REGISTER, INVITE, ACK, PRACK, UPDATE, CANCEL, BYE, OPTIONS);
    public static final int MOST_HOPS = 70;

    /** It gets its Via as it is sent. */
    public static SipRequest of(String method, String uri, String from, String to, String callId, long sequence) {
        return new SipRequest(
                method,
                uri,
                Headers.NONE
                        .plus("Max-Forwards", MOST_HOPS)
                        .plus("From", from)
                        .plus("To", to)
                        .plus("Call-ID", callId)
                        .plus("CSeq", new CSeq(sequence, method)),
                "");
    }

    public boolean is(String wanted) {
        return method.equals(wanted);
    }

    @Override
    public String name() {
        return METHODS.contains(method) ? method : "OtherRequest";
    }

    public SipRequest with(Headers changed) {
        return new SipRequest(method, uri, changed, body);
    }

    public SipRequest plus(String name, Object value) {
        return with(headers.plus(name, value));
    }

    public SipRequest with(Sdp description) {
        return new SipRequest(method, uri, headers.withTop("Content-Type", Sdp.CONTENT_TYPE), description.toString());
    }

    /** Says why, in a Reason field (RFC 3326). */
    public SipRequest because(Status cause, String why) {
        return plus("Reason", "SIP;cause=" + cause.code() + ";text=" + Syntax.quote(Printable.of(why)));
    }

    /** The text of its Reason field. */
    public Optional<String> reason() {
        return Optional.ofNullable(headers.first("Reason"))
                .map(value -> Syntax.parameters(Syntax.split(value, ';')).get("text"))
                .map(Printable::of);
    }

    public SipRequest aimedAt(String target) {
        return new SipRequest(method, target, headers, body);
    }

    /** §8.2.6. The tag is for a To field that has none yet. */
    public SipResponse response(Status status, String tag) {
        Headers copied = Headers.NONE.plusThoseOf(headers, "Via", "From", "To", "Call-ID", "CSeq");
        boolean tagged = status == Status.TRYING || to().tag() != null;
        return new SipResponse(
                status.code(),
                status.phrase(),
                tagged ? copied : copied.withTop("To", headers.require("To") + ";tag=" + tag),
                "");
    }

    /** The CANCEL of an INVITE that has been sent, or the ACK of its refusal: §9.1 and §17.1.1.3. */
    public SipRequest companion(String companion, String to) {
        SipRequest bare = of(companion, uri, headers.require("From"), to, callId(), cseq().number());
        return bare.with(bare.headers.onTop("Via", headers.require("Via")).plusThoseOf(headers, "Route"));
    }
}
