package pecan.protocols.gtpu;

import java.util.List;
import pecan.protocols.identity.Teid;
import pecan.protocols.octets.Octets;

/** TS 29.281 §7.3.2: no more packets will come through this tunnel. */
public record EndMarker(Teid teid) implements GtpuMessage {
    static EndMarker from(GtpuPdu pdu) {
        return new EndMarker(pdu.teid());
    }

    @Override
    public GtpuPdu toPdu() {
        return GtpuPdu.of(GtpuPdu.END_MARKER, teid, null, List.of(), Octets.EMPTY);
    }
}
