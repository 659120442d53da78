package pecan.protocols.gtpu;

import java.util.List;
import pecan.protocols.identity.Teid;
import pecan.protocols.octets.Octets;

/** TS 29.281 §7.2.1. */
public record GtpuEchoRequest(int sequence) implements GtpuMessage {
    static GtpuEchoRequest from(GtpuPdu pdu) {
        return new GtpuEchoRequest(pdu.sequence().orElse(0));
    }

    @Override
    public GtpuPdu toPdu() {
        return GtpuPdu.of(GtpuPdu.ECHO_REQUEST, Teid.ZERO, sequence, List.of(), Octets.EMPTY);
    }
}
