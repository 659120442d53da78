package pecan.protocols.pdcp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.pdcp.PdcpEntity.Delivered;
import pecan.protocols.pdcp.PdcpEntity.Discarded;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Direction;
import pecan.protocols.security.Integrity;
import pecan.protocols.security.Key;

class PdcpEntityTest {
    private static final Key KEY = Key.parse("d3c5d592327fb11c4035c6680af8c6d1");
    private static final Octets SDU = Octets.parse("0102030405");

    private final PdcpEntity enb = PdcpEntity.srb(1, Direction.DOWNLINK);
    private final PdcpEntity ue = PdcpEntity.srb(1, Direction.UPLINK);

    @Test
    void headersComeBeforeTheSduAndAnEmptyMacAfterIt() {
        assertThat(ue.send(33, SDU)).hasToString("01" + SDU + "00000000");
        assertThat(PdcpEntity.drb(1, Direction.UPLINK).send(0x1234, SDU)).hasToString("8234" + SDU);
    }

    @Test
    void macCoversTheHeaderAndIsCipheredWithTheSdu() {
        secure(enb);
        int mac =
                Integrity.EIA2.mac(KEY, 37, 0, Direction.DOWNLINK, Octets.of(5).concat(SDU));
        Octets body = new OctetWriter().octets(SDU).i32(mac).toOctets();
        assertThat(enb.send(37, SDU))
                .isEqualTo(Octets.of(5).concat(Ciphering.EEA2.apply(KEY, 37, 0, Direction.DOWNLINK, body)));
    }

    @Test
    void securityModeCommandIsVerifiedAfterItIsRead() {
        enb.startIntegrity(Integrity.EIA1, KEY);
        assertThat(ue.receive(enb.send(SDU))).isEqualTo(new Delivered(0, SDU));
        ue.startIntegrity(Integrity.EIA3, KEY);
        assertThat(ue.lastReceivedVerifies()).isFalse();
        ue.startIntegrity(Integrity.EIA1, KEY);
        assertThat(ue.lastReceivedVerifies()).isTrue();

        enb.startCiphering(Ciphering.EEA1, KEY);
        assertThat(enb.receive(ue.send(SDU))).isEqualTo(new Delivered(0, SDU));
    }

    @Test
    void replayedAlteredAndShortPdusAreDiscardedAndChangeNothing() {
        secure(enb);
        secure(ue);
        Octets first = ue.send(SDU);
        enb.receive(first);
        assertThat(enb.receive(first)).isEqualTo(Discarded.REPLAY);
        assertThat(enb.receive(ue.send(SDU).concat(Octets.of(0)))).isEqualTo(Discarded.INTEGRITY_FAILURE);
        assertThat(enb.receive(Octets.zeros(4))).isEqualTo(Discarded.MALFORMED);
        for (int count = 2; count < 100; count++) {
            assertThat(enb.receive(ue.send(SDU))).isEqualTo(new Delivered(count, SDU));
        }
    }

    @Test
    void dataBearerFollowsTheHyperframeThroughLossesAfterAHandover() {
        PdcpEntity target = PdcpEntity.drb(3, Direction.DOWNLINK);
        PdcpEntity phone = PdcpEntity.drb(3, Direction.UPLINK);
        secure(target);
        secure(phone);
        phone.setReceiveCount(70_000);
        for (int count = 70_000; count < 90_000; count += 2000) {
            target.setTransmitCount(count);
            Octets pdu = target.send(SDU);
            assertThat(phone.receive(pdu)).isEqualTo(new Delivered(count, SDU));
            assertThat(phone.receive(pdu)).isEqualTo(Discarded.REPLAY);
            assertThat(phone.receiveCount()).isEqualTo(target.transmitCount());
        }
        assertThat(phone.receive(Octets.of(0x80))).isEqualTo(Discarded.MALFORMED);
    }

    private static void secure(PdcpEntity entity) {
        entity.startIntegrity(Integrity.EIA2, KEY);
        entity.startVerifying();
        entity.startCiphering(Ciphering.EEA2, KEY);
        entity.startDeciphering(Ciphering.EEA2, KEY);
    }
}
