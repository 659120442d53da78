package pecan.deploy.overload;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.deploy.lab.BareEnb;
import pecan.deploy.lab.Lab;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Plmn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRate;
import pecan.protocols.ran.EstablishmentCause;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.EnbConfigurationTransfer;
import pecan.protocols.s1ap.EnbUeId;
import pecan.protocols.s1ap.ErrorIndication;
import pecan.protocols.s1ap.HandoverTarget;
import pecan.protocols.s1ap.InitialUeMessage;
import pecan.protocols.s1ap.S1apMessage;
import pecan.protocols.s1ap.SonTransfer;
import pecan.protocols.sctp.DownReason;
import pecan.protocols.security.Direction;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.MmeApi;
import pecan.sim.traffic.Conversation;
import pecan.sim.traffic.Flow;
import pecan.sim.traffic.PdnHost;
import pecan.sim.ue.Ue;

class BoundsTest {
    @Test
    void anEnbThatStopsReadingIsDroppedWhenItsBufferIsFullAndHarmsNobody() {
        Lab lab = new Lab();
        Ue phone = lab.attachedPhone();
        BareEnb deaf = new BareEnb(lab, "127.0.1.8");
        BareEnb talker = new BareEnb(lab, "127.0.1.9");
        deaf.setUp(8, "001/01", 1);
        talker.setUp(9, "001/01", 1);
        lab.world
                .link(lab.deployment.config().mme().s1(), Ipv4Address.parse("127.0.1.8"))
                .cut(true);
        HandoverTarget target = new HandoverTarget(GlobalEnbId.macro(Plmn.parse("001/01"), 8), lab.cell.tai());
        S1apMessage transfer = new EnbConfigurationTransfer(
                new SonTransfer(target, target, null).encode().concat(Octets.zeros(100_000)));

        IntStream.range(0, 35).forEach(_ -> talker.exchange(transfer));
        lab.goIdle(phone);
        assertThat(lab.pings(phone)).isTrue();
        assertThat(lab.mme().enbs()).extracting(MmeApi.Enb::id).containsExactly(1, 8, 9);

        IntStream.range(0, 10).forEach(_ -> talker.exchange(transfer));
        assertThat(lab.mme().enbs()).extracting(MmeApi.Enb::id).containsExactly(1, 9);
        assertThat(lab.pings(lab.attachedPhone())).isTrue();
    }

    @Test
    void anAssociationWithoutS1SetupIsAborted() {
        Lab lab = new Lab();
        BareEnb mute = new BareEnb(lab, "127.0.1.9");

        lab.world.runFor(ofSeconds(61));

        assertThat(mute.ended).isEqualTo(DownReason.PEER_ABORTED);
        assertThat(lab.mme().enbs()).hasSize(1);
    }

    @Test
    void anEnbThatConfirmsNoReleaseGetsNoMoreConnections() {
        Lab lab = new Lab();
        BareEnb enb = new BareEnb(lab, "127.0.1.9");
        enb.setUp(9, "001/01", 1);

        for (int id = 0; id < 16_500; id++) {
            enb.send(new InitialUeMessage(
                    new EnbUeId(id),
                    Octets.of(7),
                    lab.cell.tai(),
                    lab.cell.ecgi(),
                    EstablishmentCause.MO_SIGNALLING,
                    null,
                    null));
        }
        lab.world.runFor(ofSeconds(3));

        assertThat(lab.metric("mme", "mme_s1_connections")).isEqualTo(16_384);
        assertThat(enb.received)
                .contains(new ErrorIndication(null, new EnbUeId(16_499), Cause.CONTROL_PROCESSING_OVERLOAD));
        assertThat(lab.pings(lab.attachedPhone())).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"mme.max-ues=1, #22", "sgw.max-ues=1, #19", "pcrf.max-sessions=1, #19"})
    void aFullNodeRefusesOneMoreAndKeepsTheOthers(String setting, String cause) {
        Lab lab = new Lab(setting);
        Ue first = lab.attachedPhone();

        assertThat(lab.rejection(lab.phone()).reason()).contains(cause);

        lab.attach(first);
        assertThat(lab.pings(first)).isTrue();
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void aFloodForOneIdleUeLeavesRoomForAnothersPackets() {
        Lab lab = new Lab("sgw.buffer-packets=100", "sgw.buffer-bytes=200kB");
        Ue flooded = lab.attachedPhone();
        Ue other = lab.attachedPhone();
        lab.goIdle(flooded);
        lab.goIdle(other);
        lab.drop("mme", "Paging", 1);
        Conversation toFlooded = lab.simulator.converse(
                flooded, flooded.registration().pdns().getFirst().address(), PdnHost.FLOW_PORT, null);

        new Flow(lab.env, toFlooded, false, BitRate.parse("100Mbps"), 1400, 2000, () -> true);
        lab.world.runFor(ofMillis(50));
        Flow wanted = lab.flow(other, 0, Direction.DOWNLINK, 100);
        lab.world.runFor(ofSeconds(1));

        assertThat(lab.tally(wanted)).isEqualTo(new Flow.Tally(100, 100, 0, 0));
        assertThat(lab.gateway("sgw").traffic().dropped().values())
                .singleElement()
                .extracting(GatewayApi.Volume::packets)
                .isEqualTo(1900L);
    }
}
