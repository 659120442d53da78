package pecan.protocols.gtpu;

import pecan.protocols.octets.Octets;

/** A GTP-U message, with the fields of its header that matter to it. {@link Gtpu#decode} reads one. */
public sealed interface GtpuMessage
        permits GPdu,
                GtpuEchoRequest,
                GtpuEchoResponse,
                ErrorIndication,
                SupportedExtensionHeadersNotification,
                EndMarker {
    GtpuPdu toPdu();

    default Octets encode() {
        return toPdu().encode();
    }
}
