package pecan.protocols.gtpu;

import java.util.Map;
import java.util.function.Function;
import pecan.protocols.octets.MalformedException;

/** Turns PDUs into typed messages. */
public final class Gtpu {
    private static final Map<Integer, Function<GtpuPdu, GtpuMessage>> READERS = Map.of(
            GtpuPdu.ECHO_REQUEST, GtpuEchoRequest::from,
            GtpuPdu.ECHO_RESPONSE, GtpuEchoResponse::from,
            GtpuPdu.ERROR_INDICATION, ErrorIndication::from,
            GtpuPdu.SUPPORTED_EXTENSION_HEADERS_NOTIFICATION, SupportedExtensionHeadersNotification::from,
            GtpuPdu.END_MARKER, EndMarker::from,
            GtpuPdu.G_PDU, GPdu::from);

    private Gtpu() {}

    /** Whether messages of this type have a record. */
    public static boolean models(int type) {
        return READERS.containsKey(type);
    }

    /** Throws {@link MalformedException}, which is an {@link UnsupportedExtensionException} if the peer is to be told. */
    public static GtpuMessage decode(GtpuPdu pdu) {
        Function<GtpuPdu, GtpuMessage> reader = READERS.get(pdu.type());
        if (reader == null) {
            throw new MalformedException(pdu.name() + " is not supported");
        }
        for (ExtensionHeader extension : pdu.extensions()) {
            if (extension.requiresComprehension() && !ExtensionHeader.SUPPORTED.contains(extension.type())) {
                throw new UnsupportedExtensionException(extension.type());
            }
        }
        return reader.apply(pdu);
    }
}
