package pecan.protocols.sip;

import pecan.protocols.sdp.Sdp;
import pecan.protocols.text.Printable;

/** RFC 3261 §7.2. */
public record SipResponse(int status, String reason, Headers headers, String body) implements SipMessage {
    public boolean isProvisional() {
        return status < 200;
    }

    public boolean isSuccess() {
        return status / 100 == 2;
    }

    public boolean is(Status wanted) {
        return status == wanted.code();
    }

    @Override
    public String name() {
        return Status.of(status).map(Status::toString).orElse(Integer.toString(status));
    }

    public SipResponse with(Headers changed) {
        return new SipResponse(status, reason, changed, body);
    }

    public SipResponse plus(String name, Object value) {
        return with(headers.plus(name, value));
    }

    public SipResponse with(Sdp description) {
        return new SipResponse(
                status, reason, headers.withTop("Content-Type", Sdp.CONTENT_TYPE), description.toString());
    }

    /** Says why, in a Warning field (§20.43). */
    public SipResponse because(String why) {
        return plus("Warning", "399 pecan " + Syntax.quote(Printable.of(why)));
    }

    /** Its status, and the text of its Warning if it has one. */
    public String explained() {
        String warning = headers.first("Warning");
        return name()
                + (warning == null
                        ? ""
                        : ": "
                                + Printable.of(warning.substring(warning.indexOf('"') + 1)
                                        .replaceFirst("\"$", "")
                                        .replace("\\", "")));
    }
}
