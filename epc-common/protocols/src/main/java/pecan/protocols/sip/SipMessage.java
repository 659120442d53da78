package pecan.protocols.sip;

import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.sdp.Sdp;

/** A request or a response. {@link Sip#decode} has checked the fields that every message needs. */
public sealed interface SipMessage permits SipRequest, SipResponse {
    Headers headers();

    /** One character for each octet. */
    String body();

    /** As a call flow shows it. */
    String name();

    default String callId() {
        return headers().require("Call-ID");
    }

    default Address from() {
        return Address.parse(headers().require("From"));
    }

    default Address to() {
        return Address.parse(headers().require("To"));
    }

    default @Nullable Address contact() {
        String contact = headers().first("Contact");
        return contact == null ? null : Address.parse(contact);
    }

    default CSeq cseq() {
        return CSeq.parse(headers().require("CSeq"));
    }

    /** Of the top Via; empty if it has none. */
    default String branch() {
        return Syntax.parameters(Syntax.split(headers().require("Via"), ';')).getOrDefault("branch", "");
    }

    /** Whether it names the extension in Supported or Require. */
    default boolean supports(String extension) {
        return headers().lists("Supported", extension) || headers().lists("Require", extension);
    }

    /** Null if its body is none. Throws {@link MalformedException} for a faulty one. */
    default @Nullable Sdp sdp() {
        String type = headers().first("Content-Type");
        return body().isEmpty()
                        || type == null
                        || !Syntax.split(type, ';').getFirst().equalsIgnoreCase(Sdp.CONTENT_TYPE)
                ? null
                : Sdp.parse(body());
    }

    record CSeq(long number, String method) {
        static CSeq parse(String value) {
            String[] words = value.split("[ \t]+", 3);
            if (words.length != 2 || !Syntax.isToken(words[1])) {
                throw new MalformedException("Bad CSeq");
            }
            return new CSeq(Syntax.number(words[0], 0xffff_ffffL, "CSeq"), words[1]);
        }

        @Override
        public String toString() {
            return number + " " + method;
        }
    }
}
