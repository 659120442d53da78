package pecan.deploy.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpu.ExtensionHeader;
import pecan.protocols.gtpu.Gtpu;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.identity.Teid;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;

/** Describes GTP-U, TS 29.281 §5 and §8. */
final class GtpuView {
    private static final int RECOVERY = 14;
    private static final int TEID_DATA_I = 16;
    private static final int FIRST_WITH_LENGTH = 128;
    private static final int EXTENSION_HEADER_TYPE_LIST = 141;
    private static final Map<Integer, String> NAMES = Map.ofEntries(
            Map.entry(RECOVERY, "Recovery"),
            Map.entry(TEID_DATA_I, "TEID Data I"),
            Map.entry(133, "GTP-U Peer Address"),
            Map.entry(EXTENSION_HEADER_TYPE_LIST, "Extension Header Type List"),
            Map.entry(230, "GTP-U Tunnel Status Information"),
            Map.entry(231, "Recovery Time Stamp"),
            Map.entry(255, "Private Extension"));

    private record Header(
            int type,
            Teid teid,
            @Nullable Integer sequence,
            @Nullable Integer npduNumber,
            List<ExtensionHeader> extensions) {}

    private record IeView(int type, @Nullable String name, Octets value) {}

    private GtpuView() {}

    static Description of(GtpuPdu pdu) {
        Header header = new Header(
                pdu.type(),
                pdu.teid(),
                pdu.sequence().orElse(null),
                pdu.nPduNumber().orElse(null),
                pdu.extensions());
        List<IeView> ies = new ArrayList<>();
        Octets payload = pdu.type() == GtpuPdu.G_PDU ? pdu.payload() : readIes(pdu.payload(), ies);
        return new Description(pdu.name())
                .with("header", header)
                .with("ies", ies)
                .with("payload", payload)
                .withFields(() -> Gtpu.models(pdu.type()) ? Gtpu.decode(pdu) : null);
    }

    /** Gives what is left, from the first IE that is cut short or whose length is unknown. */
    private static Octets readIes(Octets payload, List<IeView> ies) {
        for (OctetReader in = payload.reader(); in.hasMore(); ) {
            int start = payload.length() - in.remaining();
            try {
                int type = in.u8();
                ies.add(new IeView(type, NAMES.get(type), in.octets(length(type, in))));
            } catch (MalformedException unreadable) {
                return payload.slice(start, payload.length());
            }
        }
        return Octets.EMPTY;
    }

    private static int length(int type, OctetReader in) {
        return switch (type) {
            case RECOVERY -> 1;
            case TEID_DATA_I -> 4;
            case EXTENSION_HEADER_TYPE_LIST -> in.u8();
            default -> {
                if (type < FIRST_WITH_LENGTH) {
                    throw new MalformedException("IE " + type + " has no known length");
                }
                yield in.u16();
            }
        };
    }
}
