package pecan.protocols.gtpprime;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** TS 32.295 §6.2.4.5, with the command "Send Data Record Packet" and up to 255 records in BER. */
public record DataRecordTransferRequest(int sequence, List<Octets> records) {
    public static final int TYPE = 240;

    private static final int SEND = 1;
    private static final int BER = 1;
    /** Application 1 is charging; the version identifier is one more than the version. */
    private static final int FORMAT_VERSION = 1 << 12 | Cdr.RELEASE << 8 | 1;

    /** The other commands settle possible duplicates between several OFCSs. */
    public static boolean isPlainSending(GtpPrimePdu pdu) {
        return pdu.require(GtpPrimePdu.PACKET_TRANSFER_COMMAND).get(0) == SEND;
    }

    public static DataRecordTransferRequest of(GtpPrimePdu pdu) {
        OctetReader in = pdu.require(GtpPrimePdu.DATA_RECORD_PACKET).reader();
        List<Octets> records = new ArrayList<>();
        if (in.hasMore()) {
            int count = in.u8();
            if (in.u8() != BER) {
                throw new MalformedException("the records are not in BER");
            }
            // Release identifier 0 is followed by an extension octet.
            in.skip((in.u16() & 0x0f00) == 0 ? 1 : 0);
            while (records.size() < count) {
                records.add(in.octets(in.u16()));
            }
            if (in.hasMore()) {
                throw new MalformedException("octets follow the last of " + count + " records");
            }
        }
        return new DataRecordTransferRequest(pdu.sequence(), records);
    }

    public GtpPrimePdu pdu() {
        OctetWriter packet = new OctetWriter().u8(records.size()).u8(BER).u16(FORMAT_VERSION);
        records.forEach(record -> packet.u16(record.length()).octets(record));
        return GtpPrimePdu.of(
                TYPE,
                sequence,
                new GtpPrimePdu.Element(GtpPrimePdu.PACKET_TRANSFER_COMMAND, Octets.of(SEND)),
                new GtpPrimePdu.Element(GtpPrimePdu.DATA_RECORD_PACKET, packet.toOctets()));
    }
}
