package pecan.runtime.capture;

import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;

/**
 * One packet of a capture.
 *
 * @param time nanoseconds since 1970
 * @param dissector Wireshark's name for the protocol of an {@link Kind#EXPORTED} frame
 */
public record Frame(
        long time,
        Kind kind,
        Endpoint from,
        Endpoint to,
        int dscp,
        Octets data,
        @Nullable String dissector) {
    public enum Kind {
        UDP,
        /** An SCTP packet straight on IP. */
        SCTP,
        TCP_OPEN,
        TCP_DATA,
        TCP_CLOSE,
        /** A whole IP packet, as on a TUN device. */
        IP,
        /** A message that travels in no IP packet of its own: RRC, a deciphered copy, or what the kernel's SCTP carries. */
        EXPORTED
    }
}
