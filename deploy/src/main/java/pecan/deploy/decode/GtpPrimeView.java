package pecan.deploy.decode;

import pecan.protocols.cdr.Cdr;
import pecan.protocols.gtpprime.DataRecordTransferRequest;
import pecan.protocols.gtpprime.DataRecordTransferResponse;
import pecan.protocols.gtpprime.GtpPrimePdu;
import java.util.Map;
/** Describes GTP', TS 32.295 §6, with the records that it carries. */
final class GtpPrimeView {
    private record Header(int version, int type, int sequence) {}

    private GtpPrimeView() {}

    static Description of(GtpPrimePdu pdu) {
        return new Description(pdu.name())
                .with("header", new Header(pdu.version(), pdu.type(), pdu.sequence()))
                .with("ies", pdu.ies())
                .withFields(() -> switch (pdu.type()) {
                    case DataRecordTransferRequest.TYPE -> Map.of(
                            "records",
                            DataRecordTransferRequest.of(pdu).records().stream()
                                    .map(ber -> CdrView.of(Cdr.decode(ber)))
                                    .toList());
                    case DataRecordTransferResponse.TYPE -> DataRecordTransferResponse.of(pdu);
                    default -> null;
                });
    }
}
