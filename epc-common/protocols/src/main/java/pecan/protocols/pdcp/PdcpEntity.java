package pecan.protocols.pdcp;

import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Direction;
import pecan.protocols.security.Integrity;
import pecan.protocols.security.Key;

/**
 * One end of one radio bearer, over a link that keeps order as acknowledged RLC does.
 *
 * <p>Security starts in steps, because the Security Mode Command and its answer are protected but not ciphered
 * (TS 36.331 §5.3.4). The eNB starts integrity, sends the command and starts ciphering. The UE reads the command,
 * starts integrity, and answers. Each checks the other's message with {@link #lastReceivedVerifies}, and only then starts
 * verifying and deciphering: what the UE sent before it had the command is unprotected.
 */
public final class PdcpEntity {
    private static final int SRB_SN_MODULUS = 1 << 5;
    private static final int DRB_SN_MODULUS = 1 << 12;
    private static final int REORDERING_WINDOW = DRB_SN_MODULUS / 2;
    private static final int DATA_PDU = 0x8000;
    private static final int MAC_LENGTH = 4;
    private static final Key NO_KEY = new Key(Octets.EMPTY);

    /** What became of a received PDU. Only a delivered one moves the COUNT on. */
    public sealed interface Received {}

    public record Delivered(int count, Octets sdu) implements Received {}

    public enum Discarded implements Received {
        /** Too short, or a control PDU. */
        MALFORMED,
        INTEGRITY_FAILURE,
        /** Its COUNT has been passed already. */
        REPLAY
    }

    private record Cipher(Ciphering algorithm, Key key) {}

    private final boolean signalling;
    private final int bearer;
    private final Direction sending;

    private Integrity integrity = Integrity.EIA0;
    private Key integrityKey = NO_KEY;
    private Cipher outbound = new Cipher(Ciphering.EEA0, NO_KEY);
    private Cipher inbound = outbound;
    private boolean verifying;
    private int transmitCount;
    private int receiveCount;
    private Octets lastSignallingPdu = Octets.EMPTY;

    private PdcpEntity(boolean signalling, int identity, Direction sending) {
        if (identity < 1 || identity > 32) {
            throw new IllegalArgumentException("expected a radio bearer identity from 1 to 32");
        }
        this.signalling = signalling;
        this.bearer = identity - 1;
        this.sending = sending;
    }

    /** SRB1 or SRB2, with a 5-bit SN and a MAC-I (§6.2.2). The UE's end sends uplink. */
    public static PdcpEntity srb(int identity, Direction sending) {
        return new PdcpEntity(true, identity, sending);
    }

    /** A data bearer with a 12-bit SN (§6.2.3). The UE's end sends uplink. */
    public static PdcpEntity drb(int identity, Direction sending) {
        return new PdcpEntity(false, identity, sending);
    }

    /** Protects what is sent from now on. Only signalling bearers carry a MAC-I. */
    public void startIntegrity(Integrity algorithm, Key key) {
        integrity = algorithm;
        integrityKey = key;
    }

    /** Discards what does not verify from now on. */
    public void startVerifying() {
        verifying = integrity != Integrity.EIA0;
    }

    /** Ciphers what is sent from now on. */
    public void startCiphering(Ciphering algorithm, Key key) {
        outbound = new Cipher(algorithm, key);
    }

    /** Deciphers what is received from now on. */
    public void startDeciphering(Ciphering algorithm, Key key) {
        inbound = new Cipher(algorithm, key);
    }

    /** The PDU for the next SDU. */
    public Octets send(Octets sdu) {
        return send(transmitCount++, sdu);
    }

    /** The PDU for an SDU that is numbered already, as one forwarded in a handover is. The next COUNT stays as it is. */
    public Octets send(int count, Octets sdu) {
        Octets header;
        Octets body = sdu;
        if (signalling) {
            header = Octets.of(count & (SRB_SN_MODULUS - 1));
            int mac = integrity.mac(integrityKey, count, bearer, sending, header.concat(sdu));
            body = sdu.concat(Octets.of(mac >> 24, mac >> 16, mac >> 8, mac));
        } else {
            int field = DATA_PDU | (count & (DRB_SN_MODULUS - 1));
            header = Octets.of(field >> 8, field);
        }
        return header.concat(outbound.algorithm.apply(outbound.key, count, bearer, sending, body));
    }

    public Received receive(Octets pdu) {
        return signalling ? receiveSignalling(pdu) : receiveData(pdu);
    }

    /** Verifies the last delivered PDU with the present key: the Security Mode Command names its own (§5.7). */
    public boolean lastReceivedVerifies() {
        return !lastSignallingPdu.isEmpty() && verifies(receiveCount - 1, lastSignallingPdu);
    }

    /** The COUNT of the next SDU to be sent. */
    public int transmitCount() {
        return transmitCount;
    }

    /** The COUNT of the next SDU expected. */
    public int receiveCount() {
        return receiveCount;
    }

    public void setTransmitCount(int count) {
        transmitCount = count;
    }

    public void setReceiveCount(int count) {
        receiveCount = count;
    }

    /** §5.1.2.2: an SN below the expected one belongs to the next hyperframe. */
    private Received receiveSignalling(Octets pdu) {
        if (pdu.length() < 1 + MAC_LENGTH) {
            return Discarded.MALFORMED;
        }
        int count = receiveCount + ((pdu.get(0) - receiveCount) & (SRB_SN_MODULUS - 1));
        Octets plain = decipherSignalling(count, pdu);
        if (verifying && !verifies(count, plain)) {
            int earlier = count - SRB_SN_MODULUS;
            return verifies(earlier, decipherSignalling(earlier, pdu)) ? Discarded.REPLAY : Discarded.INTEGRITY_FAILURE;
        }
        receiveCount = count + 1;
        lastSignallingPdu = plain;
        return new Delivered(count, plain.slice(1, plain.length() - MAC_LENGTH));
    }

    /** §5.1.2.1.2: half of the SNs lie ahead, and the other half have been delivered. */
    private Received receiveData(Octets pdu) {
        OctetReader in = pdu.reader();
        int field = in.remaining() < 2 ? 0 : in.u16();
        if ((field & DATA_PDU) == 0) {
            return Discarded.MALFORMED;
        }
        int ahead = (field - receiveCount) & (DRB_SN_MODULUS - 1);
        if (ahead >= REORDERING_WINDOW) {
            return Discarded.REPLAY;
        }
        int count = receiveCount + ahead;
        receiveCount = count + 1;
        return new Delivered(count, decipher(count, in.rest()));
    }

    private Octets decipherSignalling(int count, Octets pdu) {
        return pdu.slice(0, 1).concat(decipher(count, pdu.slice(1, pdu.length())));
    }

    private Octets decipher(int count, Octets body) {
        return inbound.algorithm.apply(inbound.key, count, bearer, sending.opposite(), body);
    }

    private boolean verifies(int count, Octets plainPdu) {
        OctetReader in = plainPdu.reader();
        Octets covered = in.octets(in.remaining() - MAC_LENGTH);
        return in.i32() == integrity.mac(integrityKey, count, bearer, sending.opposite(), covered);
    }
}
