package pecan.userplane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pecan.userplane.Packets.ENB;
import static pecan.userplane.Packets.OTHER_ENB;
import static pecan.userplane.Packets.PGW;
import static pecan.userplane.Packets.SERVER;
import static pecan.userplane.Packets.SGW;
import static pecan.userplane.Packets.UE;
import static pecan.userplane.Packets.at;
import static pecan.userplane.Packets.endMarker;
import static pecan.userplane.Packets.gpdu;
import static pecan.userplane.Packets.udp;

import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import pecan.protocols.gtpu.ExtensionHeader;
import pecan.protocols.gtpu.SupportedExtensionHeadersNotification;
import pecan.protocols.identity.Teid;
import pecan.protocols.octets.Octets;
import pecan.userplane.counters.DropReason;
import pecan.userplane.counters.TunnelCounters;
import pecan.userplane.counters.Volume;
import pecan.userplane.forwarding.HoldLimits;

class RelayTest {
    private static final Teid LOCAL = new Teid(1);

    private final VirtualGateway sgw = new VirtualGateway(SGW, null, new HoldLimits(3, 500));
    private final VirtualGateway.Peer pgw = sgw.gtpuPeer(PGW);
    private final VirtualGateway.Peer enb = sgw.gtpuPeer(ENB);
    private final VirtualGateway.Peer otherEnb = sgw.gtpuPeer(OTHER_ENB);

    private static Octets numbered(int teid, int number) {
        return gpdu(teid, udp(SERVER, UE, 100, number));
    }

    @AfterEach
    void theTotalsBalance() {
        sgw.totals();
    }

    @Test
    void changesOnlyTheTeidAndCountsOnlyUserBytes() {
        Octets packet = udp(SERVER, UE, 100, 0);
        sgw.plane.addRelay(LOCAL, at(ENB, 0xfedc_ba98));
        pgw.send(gpdu(1, packet), gpdu(1, ExtensionHeader.PDCP_PDU_NUMBER, packet));
        assertThat(enb.received())
                .containsExactly(gpdu(0xfedc_ba98, packet), gpdu(0xfedc_ba98, ExtensionHeader.PDCP_PDU_NUMBER, packet));
        assertThat(sgw.world.await(sgw.plane.counters()).tunnels())
                .isEqualTo(Map.of(LOCAL, new TunnelCounters(new Volume(2, 200), Volume.ZERO, Volume.ZERO)));
    }

    @Test
    void holdsWhatFitsTellsOnceAndSendsItOnInOrder() {
        sgw.plane.addRelay(LOCAL, null);
        pgw.send(numbered(1, 1), numbered(1, 2), numbered(1, 3), numbered(1, 4));
        assertThat(sgw.events).containsExactly(LOCAL);
        assertThat(sgw.totals().held()).isEqualTo(new Volume(3, 300));
        assertThat(sgw.totals().drops()).isEqualTo(Map.of(DropReason.BUFFER_FULL, new Volume(1, 100)));

        sgw.plane.redirect(LOCAL, at(ENB, 9));
        pgw.send(numbered(1, 5));
        assertThat(enb.received()).containsExactly(numbered(9, 1), numbered(9, 2), numbered(9, 3), numbered(9, 5));
        assertThat(sgw.totals().held()).isEqualTo(Volume.ZERO);
    }

    @Test
    void aUeIsStillPagedWhenOthersHaveTakenAllTheRoom() {
        sgw.plane.addRelay(LOCAL, null);
        sgw.plane.addRelay(new Teid(2), null);
        pgw.send(gpdu(1, udp(SERVER, UE, 450, 0)), numbered(2, 1));
        assertThat(sgw.events).containsExactly(LOCAL, new Teid(2));
        assertThat(sgw.totals().dropped(DropReason.BUFFER_FULL)).isEqualTo(new Volume(1, 100));

        sgw.plane.remove(LOCAL);
        pgw.send(numbered(2, 2));
        assertThat(sgw.totals().dropped(DropReason.DISCARDED)).isEqualTo(new Volume(1, 450));
        assertThat(sgw.totals().held()).isEqualTo(new Volume(1, 100));
    }

    @Test
    void tellsAgainAfterADiscard() {
        sgw.plane.addRelay(LOCAL, null);
        pgw.send(numbered(1, 1));
        sgw.plane.discardHeld(LOCAL);
        pgw.send(numbered(1, 2));
        sgw.plane.redirect(LOCAL, at(ENB, 9));
        assertThat(sgw.events).containsExactly(LOCAL, LOCAL);
        assertThat(enb.received()).containsExactly(numbered(9, 2));
        assertThat(sgw.totals().dropped(DropReason.DISCARDED)).isEqualTo(new Volume(1, 100));
    }

    @Test
    void aPathSwitchClosesTheOldPathWithAnEndMarker() {
        sgw.plane.addRelay(LOCAL, at(ENB, 9));
        pgw.send(numbered(1, 1));
        sgw.plane.redirect(LOCAL, at(OTHER_ENB, 8), true);
        sgw.plane.redirect(LOCAL, at(OTHER_ENB, 8), true);
        pgw.send(numbered(1, 2));
        assertThat(enb.received()).containsExactly(numbered(9, 1), endMarker(9));
        assertThat(otherEnb.received()).containsExactly(numbered(8, 2));
        assertThat(sgw.signals).containsExactly("EndMarker");
    }

    @Test
    void anEndMarkerKeepsItsPlaceAmongHeldPacketsAndPagesNobody() {
        sgw.plane.addRelay(LOCAL, null);
        pgw.send(endMarker(1), endMarker(77));
        assertThat(sgw.events).isEmpty();
        pgw.send(numbered(1, 1), endMarker(1));
        sgw.plane.redirect(LOCAL, at(ENB, 9));
        assertThat(enb.received()).containsExactly(endMarker(9), numbered(9, 1), endMarker(9));
        assertThat(pgw.received()).isEmpty();
        assertThat(sgw.totals().received()).isEqualTo(new Volume(1, 100));
    }

    @Test
    void refusesOnlyTheUnknownExtensionsThatEveryNodeMustUnderstand() {
        Octets packet = udp(SERVER, UE, 100, 0);
        sgw.plane.addRelay(LOCAL, at(ENB, 9));
        pgw.send(gpdu(1, 0x8f, packet), gpdu(1, 0xcf, packet));
        assertThat(enb.received()).containsExactly(gpdu(9, 0x8f, packet));
        assertThat(pgw.received()).containsExactly(SupportedExtensionHeadersNotification.OURS.encode());
    }

    @Test
    void aChangeToATunnelThatIsNotThereFails() {
        sgw.plane.addRelay(LOCAL, null);
        assertThatThrownBy(() -> sgw.world.await(sgw.plane.addRelay(LOCAL, null)))
                .hasMessageContaining("already has");
        sgw.plane.remove(LOCAL);
        assertThatThrownBy(() -> sgw.world.await(sgw.plane.redirect(LOCAL, null)))
                .hasMessageContaining("no tunnel with TEID 0x00000001");
    }
}
