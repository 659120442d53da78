package pecan.protocols.gtpu;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.identity.Teid;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** TS 29.281 §7.2.3: the extension header types that the sender understands. */
public record SupportedExtensionHeadersNotification(List<Integer> types) implements GtpuMessage {
    public static final SupportedExtensionHeadersNotification OURS =
            new SupportedExtensionHeadersNotification(ExtensionHeader.SUPPORTED);

    static SupportedExtensionHeadersNotification from(GtpuPdu pdu) {
        OctetReader in =
                GtpuIes.require(pdu, GtpuIes.EXTENSION_HEADER_TYPE_LIST).reader();
        List<Integer> types = new ArrayList<>();
        while (in.hasMore()) {
            types.add(in.u8());
        }
        return new SupportedExtensionHeadersNotification(List.copyOf(types));
    }

    @Override
    public GtpuPdu toPdu() {
        OctetWriter list = new OctetWriter();
        types.forEach(list::u8);
        Octets ies = GtpuIes.encode(GtpuIes.EXTENSION_HEADER_TYPE_LIST, list.toOctets());
        return GtpuPdu.of(GtpuPdu.SUPPORTED_EXTENSION_HEADERS_NOTIFICATION, Teid.ZERO, 0, List.of(), ies);
    }
}
