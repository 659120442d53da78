package pecan.deploy.decode;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.gtpprime.DataRecordTransferRequest;
import pecan.protocols.gtpprime.DataRecordTransferResponse;
import pecan.protocols.gtpprime.GtpPrimePdu;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;

/** Describes GTP', TS 32.295 §6, with the records that it carries. */
final class GtpPrimeView {
    private record Header(int version, int type, int sequence) {}

    private record Unread(Octets ber, @Nullable String reason) {}

    private GtpPrimeView() {}

    /** A record of another kind is no fault of the message that carries it. */
    private static Object record(Octets ber) {
        try {
            return CdrView.of(Cdr.decode(ber));
        } catch (MalformedException e) {
            return new Unread(ber, e.getMessage());
        }
    }

    static Description of(GtpPrimePdu pdu) {
        return new Description(pdu.name())
                .with("header", new Header(pdu.version(), pdu.type(), pdu.sequence()))
                .with("ies", pdu.ies())
                .withFields(() -> switch (pdu.type()) {
                    case DataRecordTransferRequest.TYPE ->
                        Map.of(
                                "records",
                                DataRecordTransferRequest.of(pdu).records().stream()
                                        .map(GtpPrimeView::record)
                                        .toList());
                    case DataRecordTransferResponse.TYPE -> DataRecordTransferResponse.of(pdu);
                    default -> null;
                });
    }
}
