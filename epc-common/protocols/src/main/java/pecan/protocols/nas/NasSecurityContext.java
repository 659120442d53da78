package pecan.protocols.nas;

import java.util.Optional;
import java.util.OptionalInt;
import pecan.protocols.nas.ie.Ksi;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Direction;
import pecan.protocols.security.Integrity;
import pecan.protocols.security.Kdf;
import pecan.protocols.security.Key;

/** One side's EPS NAS security context, TS 24.301 §4.4. It belongs to the thread that owns its UE. */
public final class NasSecurityContext {
    /** NAS has one bearer (TS 33.401 §8.1.1). */
    private static final int BEARER = 0;

    private static final int SEQUENCE_BITS = 8;
    private static final int SHORT_SEQUENCE_BITS = 5;

    private final Key kasme;
    private final Ksi ksi;
    private final Ciphering ciphering;
    private final Integrity integrity;
    private final Direction sending;
    private final Key cipheringKey;
    private final Key integrityKey;
    private final NasCount uplink;
    private final NasCount downlink;

    /** A received message that passed its integrity check, and the COUNT that it was sent with. */
    public record Verified(Octets plain, int count) {}

    /** A context for a fresh KASME. A UE sends uplink, and an MME downlink. */
    public NasSecurityContext(Key kasme, Ksi ksi, Ciphering ciphering, Integrity integrity, Direction sending) {
        this(kasme, ksi, ciphering, integrity, sending, 0, 0);
    }

    /** A context for a KASME that has been in use, whose COUNTs must go on from where they were. */
    public NasSecurityContext(
            Key kasme,
            Ksi ksi,
            Ciphering ciphering,
            Integrity integrity,
            Direction sending,
            int nextUplinkCount,
            int nextDownlinkCount) {
        this.kasme = kasme;
        this.ksi = ksi;
        this.ciphering = ciphering;
        this.integrity = integrity;
        this.sending = sending;
        cipheringKey = Kdf.nasCiphering(kasme, ciphering);
        integrityKey = Kdf.nasIntegrity(kasme, integrity);
        uplink = new NasCount(nextUplinkCount, integrity == Integrity.EIA0);
        downlink = new NasCount(nextDownlinkCount, integrity == Integrity.EIA0);
    }

    /** Ciphers a plain message if the header type says so, and signs it with the next COUNT (§4.4.4.1). */
    public Octets protect(Octets plain, SecurityHeaderType headerType) {
        if (headerType == SecurityHeaderType.INTEGRITY_PARTLY_CIPHERED) {
            throw new IllegalArgumentException("partial ciphering is not supported");
        }
        int count = countOf(sending).take();
        Octets payload = headerType.isCiphered() ? ciphering.apply(cipheringKey, count, BEARER, sending, plain) : plain;
        return new SecuredPdu(headerType, mac(count, sending, payload), count & 0xff, payload).encode();
    }

    /**
     * Checks and deciphers a message. A forged or replayed one gives nothing, and changes nothing. The containers of a
     * partly ciphered message stay ciphered.
     */
    public Optional<Verified> unprotect(SecuredPdu pdu) {
        Direction receiving = sending.opposite();
        int count = countOf(receiving).estimate(pdu.sequence(), SEQUENCE_BITS);
        if (count >= NasCount.LIMIT || !accepts(pdu.mac(), mac(count, receiving, pdu.payload()))) {
            return Optional.empty();
        }
        countOf(receiving).pass(count);
        Octets plain = pdu.headerType().isCiphered()
                ? ciphering.apply(cipheringKey, count, BEARER, receiving, pdu.payload())
                : pdu.payload();
        return Optional.of(new Verified(plain, count));
    }

    /** The UE's Service Request, with the next uplink COUNT. */
    public ServiceRequest serviceRequest() {
        int count = uplink.take();
        int sequence = count & 0x1f;
        return new ServiceRequest(ksi, sequence, shortMac(count, new ServiceRequest(ksi, sequence, 0)));
    }

    /** The MME's check of a Service Request: its COUNT, or nothing if it is forged, replayed or for another key. */
    public OptionalInt verify(ServiceRequest request) {
        int count = uplink.estimate(request.sequence(), SHORT_SEQUENCE_BITS);
        if (request.ksi().value() != ksi.value()
                || count >= NasCount.LIMIT
                || !accepts(request.shortMac(), shortMac(count, request))) {
            return OptionalInt.empty();
        }
        uplink.pass(count);
        return OptionalInt.of(count);
    }

    public Key kasme() {
        return kasme;
    }

    public Ksi ksi() {
        return ksi;
    }

    public Ciphering ciphering() {
        return ciphering;
    }

    public Integrity integrity() {
        return integrity;
    }

    public int nextUplinkCount() {
        return uplink.next();
    }

    public int nextDownlinkCount() {
        return downlink.next();
    }

    /** Leaves some downlink COUNTs unused. The UE follows a jump of less than 256. */
    public void skipDownlink(int counts) {
        downlink.pass(downlink.next() + counts - 1);
    }

    /** Whether it is time for a new authentication, before either COUNT runs out (§4.4.3.5). */
    public boolean isNearWrapping() {
        return uplink.isNearWrapping() || downlink.isNearWrapping();
    }

    private NasCount countOf(Direction direction) {
        return direction == Direction.UPLINK ? uplink : downlink;
    }

    /** With null integrity, a receiver takes every message as protected (§4.4.4.1). */
    private boolean accepts(int receivedMac, int expectedMac) {
        return integrity == Integrity.EIA0 || receivedMac == expectedMac;
    }

    private int mac(int count, Direction direction, Octets payload) {
        return integrity.mac(
                integrityKey, count, BEARER, direction, Octets.of(count & 0xff).concat(payload));
    }

    private int shortMac(int count, ServiceRequest request) {
        return integrity.mac(integrityKey, count, BEARER, Direction.UPLINK, request.signedPart()) & 0xffff;
    }
}
