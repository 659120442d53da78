package pecan.protocols.sctp;

import static java.nio.charset.StandardCharsets.US_ASCII;

import pecan.protocols.octets.Octets;

/** Something from a verified peer that the association cannot survive. */
final class Violation extends RuntimeException {
    private final Tlv errorCause;

    Violation(Tlv errorCause) {
        super(null, null, false, false);
        this.errorCause = errorCause;
    }

    Violation(String explanation) {
        this(new Tlv(Tlv.PROTOCOL_VIOLATION, Octets.wrap(explanation.getBytes(US_ASCII))));
    }

    Tlv errorCause() {
        return errorCause;
    }
}
