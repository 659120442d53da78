package pecan.protocols.gtpu;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Teid;
import pecan.protocols.octets.Octets;

/** A user's packet in its tunnel. One that is forwarded during a handover keeps its PDCP number (TS 29.281 §5.2.2.2). */
public record GPdu(Teid teid, @Nullable Integer pdcpNumber, Octets packet) implements GtpuMessage {
    public GPdu(Teid teid, Octets packet) {
        this(teid, null, packet);
    }

    static GPdu from(GtpuPdu pdu) {
        return new GPdu(pdu.teid(), pdu.extensionValue(ExtensionHeader.PDCP_PDU_NUMBER), pdu.payload());
    }

    @Override
    public GtpuPdu toPdu() {
        List<ExtensionHeader> extensions = pdcpNumber == null
                ? List.of()
                : List.of(ExtensionHeader.of(ExtensionHeader.PDCP_PDU_NUMBER, pdcpNumber));
        return GtpuPdu.of(GtpuPdu.G_PDU, teid, null, extensions, packet);
    }
}
