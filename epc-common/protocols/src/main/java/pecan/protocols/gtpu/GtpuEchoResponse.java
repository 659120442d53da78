package pecan.protocols.gtpu;

import java.util.List;
import pecan.protocols.identity.Teid;
import pecan.protocols.octets.Octets;

/** TS 29.281 §7.2.2. Its restart counter is sent as zero and ignored. */
public record GtpuEchoResponse(int sequence) implements GtpuMessage {
    static GtpuEchoResponse from(GtpuPdu pdu) {
        return new GtpuEchoResponse(pdu.sequence().orElse(0));
    }

    @Override
    public GtpuPdu toPdu() {
        return GtpuPdu.of(
                GtpuPdu.ECHO_RESPONSE, Teid.ZERO, sequence, List.of(), GtpuIes.encode(GtpuIes.RECOVERY, Octets.of(0)));
    }
}
