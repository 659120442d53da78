package pecan.protocols.nas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pecan.protocols.nas.SecurityHeaderType.INTEGRITY;
import static pecan.protocols.nas.SecurityHeaderType.INTEGRITY_CIPHERED;
import static pecan.protocols.security.Direction.DOWNLINK;
import static pecan.protocols.security.Direction.UPLINK;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import pecan.protocols.nas.NasSecurityContext.Verified;
import pecan.protocols.nas.emm.EmmStatus;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.Ksi;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Direction;
import pecan.protocols.security.Integrity;
import pecan.protocols.security.Key;
import pecan.testing.Tshark;

class NasSecurityContextTest {
    private static final Key KASME = new Key(Octets.random(new SplittableRandom(1), 32));
    private static final Ksi KSI = new Ksi(3);
    private static final Octets PLAIN = Nas.encode(new EmmStatus(EmmCause.PROTOCOL_ERROR));
    private static final int LAST_COUNT = 0xff_ffff;

    private final NasSecurityContext ue = context(UPLINK, 0);
    private final NasSecurityContext mme = context(DOWNLINK, 0);

    @Test
    void eachSideReadsTheOtherWithEveryAlgorithm() {
        for (Ciphering ciphering : Ciphering.values()) {
            for (Integrity integrity : Integrity.values()) {
                NasSecurityContext phone = new NasSecurityContext(KASME, KSI, ciphering, integrity, UPLINK);
                NasSecurityContext network = new NasSecurityContext(KASME, KSI, ciphering, integrity, DOWNLINK);
                SecuredPdu up = send(phone, INTEGRITY_CIPHERED);

                assertThat(up.payload().equals(PLAIN)).isEqualTo(ciphering == Ciphering.EEA0);
                assertThat(network.unprotect(up)).contains(new Verified(PLAIN, 0));
                assertThat(phone.unprotect(send(network, INTEGRITY_CIPHERED))).contains(new Verified(PLAIN, 0));
            }
        }
    }

    /** The expected octets were computed from TS 33.401 with OpenSSL's AES-CTR and AES-CMAC. */
    @Test
    void countDirectionAndKeysEnterTheAlgorithmsAsSpecified() {
        Key kasme = new Key(Octets.parse("000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f"));
        NasSecurityContext network =
                new NasSecurityContext(kasme, KSI, Ciphering.EEA2, Integrity.EIA2, DOWNLINK, 0, 0x201);
        NasSecurityContext phone = new NasSecurityContext(kasme, KSI, Ciphering.EEA2, Integrity.EIA2, UPLINK, 0x1f4, 0);

        assertThat(network.protect(PLAIN, INTEGRITY_CIPHERED)).hasToString("27e34fd58c01a853b6");
        assertThat(phone.serviceRequest().encode()).hasToString("c7743375");
    }

    @Test
    void anUncipheredMessageCanBeReadWithoutAContext() {
        assertThat(send(ue, INTEGRITY).payload()).isEqualTo(PLAIN);
    }

    @Test
    void aReplayedMessageIsRefusedAndSoIsAnOvertakenOne() {
        SecuredPdu first = send(ue, INTEGRITY_CIPHERED);
        SecuredPdu second = send(ue, INTEGRITY_CIPHERED);

        assertThat(mme.unprotect(second)).isPresent();
        assertThat(mme.unprotect(second)).isEmpty();
        assertThat(mme.unprotect(first)).isEmpty();
        assertThat(mme.nextUplinkCount()).isEqualTo(2);
    }

    @Test
    void aForgedOrReflectedMessageChangesNothing() {
        SecuredPdu real = send(ue, INTEGRITY);

        assertThat(mme.unprotect(new SecuredPdu(INTEGRITY, real.mac(), 200, PLAIN)))
                .isEmpty();
        assertThat(mme.unprotect(new SecuredPdu(INTEGRITY, real.mac(), 0, Octets.parse("076003"))))
                .isEmpty();
        assertThat(mme.unprotect(send(mme, INTEGRITY))).isEmpty();
        assertThat(mme.unprotect(real)).isPresent();
    }

    @Test
    void countIsFollowedThroughLossesAndPast255() {
        for (int count = 0; count < 1000; count++) {
            SecuredPdu pdu = send(ue, INTEGRITY_CIPHERED);
            if (count % 256 == 255 || count == 600) {
                assertThat(mme.unprotect(pdu)).contains(new Verified(PLAIN, count));
            }
        }
    }

    @Test
    void serviceRequestsAreFollowedThroughLossesAndPast255() {
        for (int count = 0; count < 600; count++) {
            ServiceRequest request =
                    (ServiceRequest) NasPdu.decode(ue.serviceRequest().encode(), UPLINK);
            if (count % 29 == 28) {
                assertThat(mme.verify(request)).hasValue(count);
                assertThat(mme.verify(request)).isEmpty();
            }
        }
        assertThat(mme.unprotect(send(ue, INTEGRITY))).contains(new Verified(PLAIN, 600));
    }

    @Test
    void aServiceRequestForAnotherKeyOrWithAWrongMacIsRefused() {
        ServiceRequest real = ue.serviceRequest();

        assertThat(mme.verify(new ServiceRequest(KSI.next(), 0, real.shortMac())))
                .isEmpty();
        assertThat(mme.verify(new ServiceRequest(KSI, 0, real.shortMac() ^ 1))).isEmpty();
        assertThat(mme.verify(real)).hasValue(0);
    }

    @Test
    void countNeverWraps() {
        NasSecurityContext oldUe = context(UPLINK, LAST_COUNT);
        NasSecurityContext oldMme = context(DOWNLINK, LAST_COUNT);

        assertThat(mme.isNearWrapping()).isFalse();
        assertThat(oldMme.isNearWrapping()).isTrue();
        assertThat(oldMme.unprotect(send(oldUe, INTEGRITY))).contains(new Verified(PLAIN, LAST_COUNT));
        assertThat(oldMme.unprotect(send(ue, INTEGRITY))).isEmpty();
        assertThatThrownBy(() -> send(oldUe, INTEGRITY)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void wiresharkReadsTheSecurityHeaders() {
        NasSecurityContext phone = new NasSecurityContext(KASME, KSI, Ciphering.EEA0, Integrity.EIA2, UPLINK, 0x1f4, 0);
        SecuredPdu secured = send(phone, SecurityHeaderType.INTEGRITY_CIPHERED_NEW_CONTEXT);
        ServiceRequest request = phone.serviceRequest();
        List<Tshark.Packet> packets = Tshark.dissect(
                "nas-eps", List.of(secured.encode().toString(), request.encode().toString()));

        assertThat(packets).allSatisfy(packet -> assertThat(packet.complaints()).isEmpty());
        assertThat(packets.getFirst().number("nas_eps.security_header_type")).isEqualTo(4);
        assertThat(packets.getFirst().number("nas_eps.msg_auth_code")).isEqualTo(Integer.toUnsignedLong(secured.mac()));
        assertThat(packets.getFirst().number("nas_eps.seq_no")).isEqualTo(0xf4);
        assertThat(packets.getLast().number("nas_eps.emm.nas_key_set_id")).isEqualTo(3);
        assertThat(packets.getLast().number("nas_eps.seq_no_short")).isEqualTo(0x15);
        assertThat(packets.getLast().number("nas_eps.emm.short_mac")).isEqualTo(request.shortMac());
    }

    private static NasSecurityContext context(Direction sending, int uplinkCount) {
        return new NasSecurityContext(KASME, KSI, Ciphering.EEA2, Integrity.EIA2, sending, uplinkCount, 0);
    }

    private static SecuredPdu send(NasSecurityContext sender, SecurityHeaderType headerType) {
        return (SecuredPdu) NasPdu.decode(sender.protect(PLAIN, headerType));
    }
}
