package pecan.protocols.gtpprime;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** TS 32.295 §6.2.4.6. One response may answer several requests, which it names by their sequence numbers. */
public record DataRecordTransferResponse(int cause, List<Integer> requests) {
    public static final int TYPE = 241;

    public static final int ACCEPTED = 128;
    /** An acceptance too: the records are kept, though one could not be read. */
    public static final int CDR_DECODING_ERROR = 177;

    public static final int INVALID_MESSAGE_FORMAT = 193;
    public static final int NO_RESOURCES_AVAILABLE = 199;
    public static final int SERVICE_NOT_SUPPORTED = 200;

    private static final int ALREADY_FULFILLED = 253;

    public static DataRecordTransferResponse of(GtpPrimePdu pdu) {
        List<Integer> requests = new ArrayList<>();
        for (OctetReader in = pdu.require(GtpPrimePdu.REQUESTS_RESPONDED).reader(); in.hasMore(); ) {
            requests.add(in.u16());
        }
        return new DataRecordTransferResponse(pdu.require(GtpPrimePdu.CAUSE).get(0), requests);
    }

    /** Whether the sender may forget the records. */
    public boolean isAccepted() {
        return cause == ACCEPTED || cause == CDR_DECODING_ERROR || cause == ALREADY_FULFILLED;
    }

    public GtpPrimePdu pdu() {
        OctetWriter numbers = new OctetWriter();
        requests.forEach(numbers::u16);
        return GtpPrimePdu.of(
                TYPE,
                requests.getFirst(),
                new GtpPrimePdu.Element(GtpPrimePdu.CAUSE, Octets.of(cause)),
                new GtpPrimePdu.Element(GtpPrimePdu.REQUESTS_RESPONDED, numbers.toOctets()));
    }
}
