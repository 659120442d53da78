package pecan.userplane;

import static org.assertj.core.api.Assertions.assertThat;
import static pecan.userplane.Packets.ENB;
import static pecan.userplane.Packets.OTHER_ENB;
import static pecan.userplane.Packets.PORT;
import static pecan.userplane.Packets.SERVER;
import static pecan.userplane.Packets.SGW;
import static pecan.userplane.Packets.UE;
import static pecan.userplane.Packets.at;
import static pecan.userplane.Packets.gpdu;
import static pecan.userplane.Packets.udp;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pecan.protocols.gtpu.ErrorIndication;
import pecan.protocols.gtpu.GtpuEchoRequest;
import pecan.protocols.gtpu.GtpuEchoResponse;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.octets.Octets;
import pecan.runtime.step.Step;
import pecan.userplane.counters.DropReason;
import pecan.userplane.counters.Volume;
import pecan.userplane.forwarding.HoldLimits;

class PathManagementTest {
    private final VirtualGateway sgw = new VirtualGateway(SGW, null, HoldLimits.DEFAULT);
    private final VirtualGateway.Peer enb = sgw.gtpuPeer(ENB);

    @Test
    void anEchoIsAnsweredToThePortThatAsked() {
        VirtualGateway.Peer asker = sgw.gtpuPeer(ENB.port(PORT));
        asker.send(new GtpuEchoRequest(77).encode());
        assertThat(asker.received()).containsExactly(new GtpuEchoResponse(77).encode());
        assertThat(sgw.signals).containsExactly("EchoResponse");
        assertThat(sgw.totals().received()).isEqualTo(Volume.ZERO);
    }

    @Test
    void ourEchoEndsOnlyWithItsOwnResponse() {
        Step<Void> echo = sgw.plane.echo(ENB);
        int sequence = GtpuPdu.decode(enb.received().getFirst()).sequence().orElseThrow();
        enb.send(new GtpuEchoResponse(sequence + 1).encode());
        sgw.gtpuPeer(OTHER_ENB).send(new GtpuEchoResponse(sequence).encode());
        assertThat(echo.hasEnded()).isFalse();
        enb.send(new GtpuEchoResponse(sequence).encode());
        assertThat(echo.hasEnded()).isTrue();
    }

    @Test
    void anUnknownTeidOtherThanZeroGetsAnErrorIndicationAtTheGtpuPort() {
        sgw.gtpuPeer(ENB.port(PORT)).send(gpdu(5, udp(UE, SERVER, 100, 1)), gpdu(0, udp(UE, SERVER, 100, 2)));
        assertThat(enb.received()).containsExactly(new ErrorIndication(at(SGW, 5), PORT).encode());
        assertThat(sgw.totals().drops()).isEqualTo(Map.of(DropReason.UNKNOWN_TUNNEL, new Volume(2, 200)));
    }

    @Test
    void aPeersErrorIndicationReachesTheGateway() {
        enb.send(new ErrorIndication(at(ENB, 9), null).encode());
        assertThat(sgw.events).containsExactly(at(ENB, 9));
    }

    @Test
    void aFloodOfStrayPacketsIsAnsweredInPartAndStarvesNoEcho() {
        Octets[] flood = new Octets[5000];
        Arrays.fill(flood, gpdu(5, udp(UE, SERVER, 100, 1)));
        flood[flood.length - 1] = new GtpuEchoRequest(1).encode();
        enb.send(flood);
        assertThat(enb.received()).hasSize(1001).endsWith(new GtpuEchoResponse(1).encode());
    }
}
