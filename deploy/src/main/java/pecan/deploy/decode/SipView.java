package pecan.deploy.decode;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.sip.Headers;
import pecan.protocols.sip.Sip;
import pecan.protocols.sip.SipMessage;
import pecan.protocols.sip.SipRequest;
import pecan.protocols.sip.SipResponse;
import pecan.runtime.document.Json;
import tools.jackson.databind.JsonNode;

/** Describes SIP, RFC 3261 §7. */
final class SipView {
    /** With the rest of its header, it would let a password be guessed. */
    private static final Pattern PROOF = Pattern.compile("(?i)\\b(response\\s*=\\s*)(\"[^\"]+\"|[^\\s,\"]+)");

    private SipView() {}

    /** In the form of a {@link Decoder}'s tree. */
    static JsonNode tree(Octets datagram) {
        return Json.tree(of(datagram).with("protocol", "sip").properties());
    }

    private static Description of(Octets datagram) {
        try {
            return of(Sip.decode(datagram));
        } catch (MalformedException e) {
            return new Description("Malformed").withFieldsError(e);
        }
    }

    private static Description of(SipMessage message) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (Headers.Field field : message.headers().fields()) {
            fields.merge(
                    field.name(),
                    PROOF.matcher(field.value()).replaceAll("$1(hidden)"),
                    (first, next) -> first + ", " + next);
        }
        Description description = switch (message) {
            case SipRequest request -> new Description(request.method()).with("uri", request.uri());
            case SipResponse response -> new Description(response.status() + " " + response.reason());
        };
        return description
                .with("fields", fields)
                .with(
                        "body",
                        message.body().isEmpty() ? null : message.body().lines().toList());
    }
}
