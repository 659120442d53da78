package pecan.deploy.charging;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pecan.deploy.lab.Lab;
import pecan.ofcs.CdrStore;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.cdr.ClosingCause;
import pecan.protocols.gtpc.ChargingId;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.security.Direction;
import pecan.sim.traffic.PdnHost;
import pecan.sim.traffic.Ping;
import pecan.sim.ue.Ue;
import pecan.testing.Tshark;

class OfflineChargingTest {

    /** In packets of 100 bytes. */
    private static void download(Lab lab, Ue phone, int packets) {
        lab.flow(phone, 0, Direction.DOWNLINK, packets);
        lab.world.runFor(ofSeconds(1));
    }

    private static void session(Lab lab) {
        Ue phone = lab.attachedPhone();
        download(lab, phone, 10);
        lab.finish(phone.detach(false));
    }

    @Test
    void volumeTimeAndTheGatewaysStopEachCloseARecord() {
        Lab lab = new Lab("charging.volume-limit=2kB", "charging.time-limit=5s");
        Ue phone = lab.attachedPhone();
        download(lab, phone, 45);
        assertThat(lab.audit()).isEmpty();
        lab.world.runFor(ofSeconds(5));
        lab.core.stop();
        for (Cdr.Type type : Cdr.Type.values()) {
            assertThat(lab.records(type))
                    .extracting(cdr -> cdr.sequence() + " " + cdr.cause() + " " + cdr.downlinkBytes())
                    .containsExactly(
                            "1 volume-limit 2000",
                            "2 volume-limit 2000",
                            "3 time-limit 500",
                            "4 management-intervention 0");
        }
        OctetReader file =
                List.copyOf(lab.core.storage().files().values()).getFirst().reader();
        assertThat(file.remaining()).isEqualTo(file.i32());
        file.skip(file.i32() - 8);
        int filed = 0;
        for (; file.hasMore(); filed++) {
            int length = file.u16();
            file.skip(3);
            assertThat(Cdr.decode(file.octets(length)).imsi())
                    .isEqualTo(phone.profile().imsi());
        }
        assertThat(filed).isEqualTo(8);
    }

    @Test
    void theAuditFindsARecordThatTheOfcsHasLost() {
        Lab lab = new Lab();
        session(lab);
        lab.core.storage().open(CdrStore.FILE, "the store").update("DELETE FROM record WHERE type = 'pgw'");
        assertThat(lab.audit())
                .singleElement()
                .asString()
                .startsWith("pgw's bearers forwarded 1000 bytes, but its records have 0");
    }

    @Test
    void aNewSgwGoesOnUnderThePgwsChargingId() {
        Lab lab = Lab.at("cells: {west: {enb: 1, tac: 1}, east: {enb: 2, tac: 2}}", "sgws={sgw2: {tacs: [2]}}");
        Ue phone = lab.attachedPhone();
        lab.move(phone, "east");
        lab.assertLeavesCleanly(phone);
        ChargingId id = lab.records(Cdr.Type.PGW).getFirst().chargingId();
        assertThat(lab.records(Cdr.Type.SGW))
                .allMatch(cdr -> cdr.chargingId().equals(id))
                .extracting(Cdr::cause)
                .contains(ClosingCause.SGW_CHANGE, ClosingCause.NORMAL_RELEASE);
        assertThat(lab.records(Cdr.Type.PGW))
                .extracting(Cdr::cause)
                .containsExactly(ClosingCause.SERVING_NODE_CHANGE, ClosingCause.NORMAL_RELEASE);
    }

    @Test
    void aPingFromTheInternetToTheGatewayIsNobodysToPayFor() {
        Lab lab = new Lab();
        IpAddress ue = lab.attachedPhone().registration().pdns().getFirst().address();
        PdnHost server = lab.simulator.pdn();

        assertThat(lab.await(
                        Ping.run(lab.env, server, server.addressFor(ue), server.gatewayOf(ue), 1, 84, ofSeconds(1))))
                .hasSize(1);
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void withChargingOffThereAreNoRecords() {
        Lab lab = new Lab("charging.offline=false");
        session(lab);

        assertThat(lab.audit()).isEmpty();
        assertThat(Cdr.Type.values())
                .allSatisfy(type -> assertThat(lab.records(type)).isEmpty());
    }

    @Test
    void wiresharkReadsTheRecords(@TempDir Path folder) {
        Lab lab = new Lab();
        session(lab);
        List<Tshark.Packet> packets = lab.tshark(folder, "gtp.message == 0xf0");
        assertThat(packets).hasSize(2).allSatisfy(packet -> {
            assertThat(packet.complaints()).isEmpty();
            assertThat(packet.value("e212.imsi")).isEqualTo("001010000000001");
            assertThat(packet.values("gprscdr.iPBinV4Address")).contains("10.45.0.2");
            assertThat(packet.value("gprscdr.qCI")).isEqualTo("9");
        });
        assertThat(packets.stream().flatMap(packet -> packet.values("gprscdr.datavolumeFBCDownlink").stream()))
                .containsExactly("1000");
        assertThat(packets.stream().flatMap(packet -> packet.values("gprscdr.dataVolumeGPRSDownlink").stream()))
                .containsExactly("1000");
    }
}
